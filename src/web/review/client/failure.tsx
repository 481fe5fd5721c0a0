// One test's outcome: its code, its inputs, and expected against actual.
import type { VNode } from 'preact'
import type { TestOutcome } from '../../../review/run-view'
import { CodeBlock } from '../../components/code'
import { visible } from '../../components/visible'
import { assertionIn } from './assertion'
import { showLine } from './listing'
import { Name } from './parts'

export function LineLink({ file, line }: { readonly file: string; readonly line: number }): VNode {
  return (
    <button class="plain" title={file} onClick={() => showLine(file, line)}>
      line {line}
    </button>
  )
}

export const Printed = ({ text }: { readonly text: string | undefined }): VNode | null =>
  text ? (
    <>
      <span class="quiet">Printed:</span>
      <pre tabIndex={0}>{visible(text)}</pre>
    </>
  ) : null

const toneOf = (line: string): string =>
  /^(Expected|- )/.test(line) ? 'good' : /^(Actual|Received|\+ )/.test(line) ? 'bad' : ''

function Message({ text }: { readonly text: string }): VNode {
  const { facts, rest } = assertionIn(visible(text))
  return (
    <>
      {facts.length > 0 && (
        <dl class="facts">
          {facts.map(([label, value]) => [
            <dt class="quiet">{label}</dt>,
            <dd class={toneOf(label)}>
              <code>{value}</code>
            </dd>,
          ])}
        </dl>
      )}
      {rest && (
        <pre tabIndex={0}>
          {rest.split('\n').map((line) => (
            <span class={toneOf(line)}>{`${line}\n`}</span>
          ))}
        </pre>
      )}
    </>
  )
}

interface Props {
  readonly test: TestOutcome
  readonly isOpen?: boolean
}

export function Outcome({ test, isOpen }: Props): VNode {
  const { name, status, code, message, place, output } = test
  return (
    <details class="outcome" open={isOpen}>
      <summary>
        {status === 'pass' ? <span class="good">✓</span> : <span class="bad">✗</span>}{' '}
        <Name text={name} />
      </summary>
      {code && (
        <div class="test-code">
          {code.excerpts.map((excerpt) => (
            <CodeBlock {...excerpt} marked={code.failedAt ? [code.failedAt] : []} />
          ))}
        </div>
      )}
      {message && <Message text={message} />}
      {place && (
        <p>
          <span class="quiet">In their code:</span> <LineLink {...place} />
        </p>
      )}
      <Printed text={output} />
    </details>
  )
}
