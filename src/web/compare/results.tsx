import type { VNode } from 'preact'
import { count } from '../../base/words'
import type { Comparison } from '../../compare/comparison'
import { groupDifferences, sharedFindings, testGroups } from '../../compare/summary'
import { CodeBlock } from '../components/code'
import { Markdown } from '../components/markdown'
import { visible } from '../components/visible'
import { Letter, Names, spokenName } from './names'

interface Props {
  readonly comparison: Comparison
}

const MARKS = { pass: '✓', fail: '✗', 'not-run': '·' } as const

export function TestTable({ comparison }: Props): VNode {
  return (
    <div class="card tests" id="test-table">
      <label>
        <input type="checkbox" id="every-test" /> Show the tests that every design passes, too
      </label>
      <div class="scroller" tabIndex={0} role="region" aria-label="Tests by design">
        <table>
          <thead>
            <tr>
              <th scope="col">Test</th>
              {comparison.candidates.map(({ name }, index) => (
                <th scope="col" title={spokenName(name)} aria-label={spokenName(name)}>
                  <Letter index={index} />
                </th>
              ))}
            </tr>
          </thead>
          {testGroups(comparison).map(({ title, rows, passed }) => (
            <tbody>
              <tr class="group">
                <th scope="row">{visible(title)}</th>
                {passed.map((each) => (
                  <td
                    class={each === undefined ? 'not-run' : each === rows.length ? 'pass' : 'fail'}
                  >
                    {each === undefined ? MARKS['not-run'] : `${each}/${rows.length}`}
                  </td>
                ))}
              </tr>
              {rows.map(({ name, statuses }) => (
                <tr class={statuses.includes('fail') ? undefined : 'calm'}>
                  <th scope="row">{visible(name)}</th>
                  {statuses.map((status) => (
                    <td class={status} aria-label={status}>
                      {MARKS[status]}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </div>
    </div>
  )
}

export function FindingCards({ comparison }: Props): VNode {
  const findings = sharedFindings(comparison)
  if (findings.length === 0) return <p class="quiet">None in the designs that pass every test.</p>
  return (
    <ul class="stack">
      {findings.map(({ id, names, message, example }) => (
        <li class="card">
          <p class="tags">
            <span class="badge error">{id}</span> <Names comparison={comparison} names={names} />
          </p>
          <Markdown text={message} />
          <CodeBlock text={example} />
        </li>
      ))}
    </ul>
  )
}

function Answers({
  comparison,
  answers,
}: Props & { readonly answers: readonly (readonly [VNode, readonly string[]])[] }): VNode {
  return (
    <dl>
      {answers
        .filter(([, names]) => names.length > 0)
        .map(([answer, names]) => [
          <dt>{answer}</dt>,
          <dd>
            <Names comparison={comparison} names={names} />
          </dd>,
        ])}
    </dl>
  )
}

export function DifferenceCards({ comparison }: Props): VNode {
  if (comparison.differences.length === 0) {
    return <p class="quiet">None in {count(comparison.inputsTried, 'generated input')}.</p>
  }
  return (
    <ul class="stack">
      {groupDifferences(comparison).map(({ input, answers }) => (
        <li class="card">
          <CodeBlock text={input} />
          <Answers
            comparison={comparison}
            answers={answers.map(({ result, names }) => [<code>{visible(result)}</code>, names])}
          />
        </li>
      ))}
    </ul>
  )
}

export function MisuseCards({ comparison }: Props): VNode {
  return (
    <ul class="stack">
      {comparison.misuses.map(({ description, code, rejectedBy, acceptedBy }) => (
        <li class="card">
          <Markdown text={description} />
          <CodeBlock text={code.trim()} />
          <Answers
            comparison={comparison}
            answers={[
              [<span class="badge pass">does not compile</span>, rejectedBy],
              [<span class="badge error">compiles</span>, acceptedBy],
            ]}
          />
        </li>
      ))}
    </ul>
  )
}
