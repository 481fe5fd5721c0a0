import type { VNode } from 'preact'
import { type Span, spansByLine } from '../../base/highlight'
import { visible } from './visible'

export const highlightLines = (source: string): Span[][] =>
  spansByLine(visible(source).replace(/\n$/, ''))

export function Spans({ spans }: { readonly spans: readonly Span[] }): VNode {
  return (
    <>{spans.map(({ text, scope }) => (scope ? <span class={`t-${scope}`}>{text}</span> : text))}</>
  )
}

interface CodeBlockProps {
  readonly text: string
  /** The number of the first line, for an excerpt. */
  readonly firstLine?: number
  /** The numbers of the lines to draw the eye to. */
  readonly marked?: readonly number[]
}

/** TypeScript in colour, with line numbers that a copy leaves out. */
export function CodeBlock({ text, firstLine = 1, marked = [] }: CodeBlockProps): VNode {
  return (
    <div class="code">
      {highlightLines(text).map((spans, index) => (
        <div class={marked.includes(firstLine + index) ? 'line marked' : 'line'}>
          <span class="number" data-number={firstLine + index} />
          <code>
            <Spans spans={spans} />
          </code>
        </div>
      ))}
    </div>
  )
}
