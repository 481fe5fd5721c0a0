import type { VNode } from 'preact'
import type { RecordedChallenge } from '../../../challenge/history'
import { Markdown } from '../../components/markdown'

export function Challenges({
  challenges,
}: {
  readonly challenges: readonly RecordedChallenge[]
}): VNode {
  return (
    <ul class="challenges">
      {challenges.map(({ id, goal, status, isFirst }) => (
        <li key={id}>
          <span class={`tag ${status === 'met' ? 'celebratory' : ''}`}>
            {isFirst ? 'now met' : status}
          </span>
          <Markdown text={goal} />
        </li>
      ))}
    </ul>
  )
}
