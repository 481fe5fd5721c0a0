import type { VNode } from 'preact'
import { Markdown } from './markdown'
import { visible } from './visible'

interface FindingsProps {
  readonly findings: readonly {
    readonly id: string
    /** Markdown */
    readonly message: string
    readonly example?: string
  }[]
  /** What to say when there are none. */
  readonly none?: string
}

export function Findings({ findings, none = 'No findings.' }: FindingsProps): VNode {
  if (findings.length === 0) return <p class="quiet">{none}</p>
  return (
    <ul class="findings">
      {findings.map(({ id, message, example }) => (
        <li>
          <span class="tag">{visible(id)}</span>
          <Markdown text={message} />
          {example && <pre>{visible(example)}</pre>}
        </li>
      ))}
    </ul>
  )
}
