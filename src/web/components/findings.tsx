import type { VNode } from 'preact'
import { Markdown } from './markdown'
import { visible } from './visible'

interface ShownFinding {
  readonly id: string
  /** Markdown */
  readonly message: string
  readonly example?: string
}

interface FindingsProps {
  readonly findings: readonly ShownFinding[]
  readonly below?: (finding: ShownFinding) => VNode
  /** What to say when there are none. */
  readonly none?: string
}

export function Findings({ findings, below, none = 'No findings.' }: FindingsProps): VNode {
  if (findings.length === 0) return <p class="quiet">{none}</p>
  return (
    <ul class="findings">
      {findings.map(({ id, message, example }) => (
        <li>
          <span class="tag">{visible(id)}</span>
          <Markdown text={message} />
          {example && <pre>{visible(example)}</pre>}
          {below?.({ id, message, example })}
        </li>
      ))}
    </ul>
  )
}
