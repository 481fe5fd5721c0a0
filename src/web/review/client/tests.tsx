import type { VNode } from 'preact'
import { count } from '../../../base/words'
import type { IterationView, Run, TestOutcome } from '../../../review/solution'
import { NOTHING_TO_RUN, testChanges } from '../../../runner/verdict'
import { visible } from '../../components/visible'
import { showLine } from './listing'
import { Name } from './parts'
import { type Base, isStep } from './workbench'

export function LineLink({ file, line }: { readonly file: string; readonly line: number }): VNode {
  return (
    <button class="plain" title={file} onClick={() => showLine(file, line)}>
      line {line}
    </button>
  )
}

const Printed = ({ text }: { readonly text: string | undefined }): VNode | null =>
  text ? (
    <>
      <span class="quiet">Printed:</span>
      <pre>{visible(text)}</pre>
    </>
  ) : null

function Outcome({
  test,
  isOpen,
}: {
  readonly test: TestOutcome
  readonly isOpen: boolean
}): VNode {
  return (
    <details class="outcome" open={isOpen}>
      <summary>
        {test.status === 'pass' ? <span class="good">✓</span> : <span class="bad">✗</span>}{' '}
        <Name text={test.name} />
      </summary>
      {test.message && <pre>{visible(test.message)}</pre>}
      {test.place && <LineLink {...test.place} />}
      <Printed text={test.output} />
    </details>
  )
}

function Changes({
  before,
  run,
  number,
}: {
  readonly before: Run
  readonly run: Run
  readonly number: number
}): VNode {
  const { fixed, broken } = testChanges(before, run)
  if (fixed.length + broken.length === 0)
    return <p class="quiet">Against iteration {number}, no test was fixed or broken.</p>
  const list = (names: readonly string[], verb: string, tone: string): VNode | false =>
    names.length > 0 && (
      <details class="changes" open={names.length <= 6}>
        <summary>
          <strong class={tone}>
            {count(names.length, 'test')} {verb}
          </strong>{' '}
          <span class="quiet">against iteration {number}</span>
        </summary>
        <ul>
          {names.map((name) => (
            <li>
              <Name text={name} />
            </li>
          ))}
        </ul>
      </details>
    )
  return (
    <>
      {list(broken, 'broken', 'bad')}
      {list(fixed, 'fixed', 'good')}
    </>
  )
}

function whyUnknown({ result }: IterationView): string {
  if (!result.hasSpec) return NOTHING_TO_RUN
  if (result.claimed)
    return 'This verdict is only what their file claims. It has not been run here.'
  if (result.status === 'not-run') return 'This code has not been run.'
  return result.isDue
    ? 'The spec has changed since this verdict.'
    : 'A run shows each test, and which were fixed or broken.'
}

export function Tests({
  step,
  base,
}: {
  readonly step: IterationView
  readonly base: Base | undefined
}): VNode {
  const { run, result } = step
  const ownSpec = step.hasOwnSpec && (
    <p class="quiet">It is judged by the tests that came with it, not by the track's.</p>
  )
  if (run === undefined) {
    return (
      <>
        <p class="quiet">{whyUnknown(step)}</p>
        {result.firstFailure && (
          <p>
            First failure: <Name text={result.firstFailure} />
          </p>
        )}
        {ownSpec}
      </>
    )
  }
  const failing = run.tests.filter(({ status }) => status === 'fail')
  const printing = run.tests.filter(({ status, output }) => status === 'pass' && output)
  const unpassed = run.tests.filter(({ status }) => status !== 'pass').length
  return (
    <>
      {ownSpec}
      {run.message && <pre>{visible(run.message)}</pre>}
      {isStep(base) && base.run && <Changes before={base.run} run={run} number={base.number} />}
      {base && !isStep(base) && !step.hasOwnSpec && unpassed > 0 && (
        <p>
          {base.name} passes {count(unpassed, 'test')} that this does not.
        </p>
      )}
      {result.status === 'pass' && <p class="quiet">Every test passes, and the types check.</p>}
      {run.typeErrors.slice(0, 10).map((problem) => (
        <div>
          <strong class="bad">Type error</strong>{' '}
          {Object.hasOwn(step.files, problem.file) && <LineLink {...problem} />}
          <pre>{visible(problem.message)}</pre>
        </div>
      ))}
      {failing.slice(0, 1).map((test) => (
        <Outcome key={`${step.number} ${test.name}`} test={test} isOpen />
      ))}
      {[
        { tests: failing.slice(1), title: `${count(failing.length - 1, 'more failure')}` },
        { tests: printing, title: `${count(printing.length, 'passing test')} printed something` },
      ].map(
        ({ tests, title }) =>
          tests.length > 0 && (
            <details>
              <summary class="quiet">{title}</summary>
              {tests.map((test) => (
                <Outcome test={test} isOpen={false} />
              ))}
            </details>
          ),
      )}
      <Printed text={run.output} />
    </>
  )
}
