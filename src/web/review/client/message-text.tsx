import type { VNode } from 'preact'
import { suggestionIn } from '../../../review/suggestion'
import { highlightLines, Spans } from '../../components/code'
import { Markdown } from '../../components/markdown'

interface Props {
  readonly body: string
  /** The lines that the message is about. Without them, a suggestion is only a block of code. */
  readonly quote: string | undefined
  /** The command that applies it, for the learner. */
  readonly command?: string
}

function changedLines(lines: readonly string[], change: 'added' | 'removed'): VNode[] {
  const sign = change === 'added' ? '+' : '−'
  return (lines.length === 0 ? [] : highlightLines(`${lines.join('\n')}\n`)).map((spans) => (
    <div class={`line ${change}`}>
      <span class="number" data-number={sign} />
      <code>
        <Spans spans={spans} />
      </code>
    </div>
  ))
}

export function MessageText({ body, quote, command }: Props): VNode {
  const suggestion = suggestionIn(body)
  if (suggestion === undefined || quote === undefined) return <Markdown text={body} />
  return (
    <>
      <Markdown text={suggestion.before} />
      <figure class="suggestion">
        <figcaption class="quiet">
          Suggested change
          {command && (
            <>
              . To apply it: <code>{command}</code>
            </>
          )}
        </figcaption>
        <div class="code">
          {changedLines(quote.split('\n'), 'removed')}
          {changedLines(suggestion.lines, 'added')}
        </div>
      </figure>
      <Markdown text={suggestion.after} />
    </>
  )
}
