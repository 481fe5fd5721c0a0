import type { VNode } from 'preact'
import { challengeText } from '../../../review/challenge-text'
import { isOpen } from '../../../review/threads'
import { Markdown } from '../../components/markdown'
import { openDraft } from './drafts'
import type { Subject } from './thread'

interface Props {
  readonly subject: Subject
  /** Where a comment would go. Without it, no challenge can be set. */
  readonly place: string | undefined
}

export function Challenges({ subject: { solution, step, guide }, place }: Props): VNode {
  const set = solution.steps.flatMap(({ threads }) =>
    threads.filter(isOpen).map(({ challenge }) => challenge),
  )
  return (
    <ul class="challenges">
      {guide?.challenges.map((challenge) => {
        const { id, goal } = challenge
        const { status, isFirst } = step.challenges.find((each) => each.id === id) ?? {}
        return (
          <li key={id}>
            <span class={`tag ${status === 'met' ? 'celebratory' : ''}`}>
              {isFirst ? 'now met' : (status ?? 'not known')}
            </span>
            <div>
              <Markdown text={goal} />
              {set.includes(id) && <span class="tag accent">set by a mentor</span>}
              {!set.includes(id) && place !== undefined && status !== 'met' && (
                <button
                  class="plain use"
                  aria-label={`Set the challenge: ${goal}`}
                  onClick={() => openDraft({ place, challenge: id }, challengeText(challenge))}
                >
                  Set the challenge
                </button>
              )}
            </div>
          </li>
        )
      })}
    </ul>
  )
}
