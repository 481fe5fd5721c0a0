import type { VNode } from 'preact'
import type { Summary } from '../../../review/queue'
import { Name } from './parts'

function showMessage(id: string): void {
  const thread = document.querySelector(`[data-message="${CSS.escape(id)}"]`)?.closest('.thread')
  thread?.scrollIntoView({ block: 'center' })
  // The reply button, or the text box if a reply has been begun.
  thread?.querySelector<HTMLElement>('textarea, .actions button')?.focus({ preventScroll: true })
}

/** The learner's latest message that has no answer. Its thread may be far down the page. */
export function Question({ summary }: { readonly summary: Summary | undefined }): VNode | null {
  const id = summary?.waiting?.unanswered.at(-1)
  if (summary === undefined || id === undefined) return null
  return (
    <p class="question" role="group" aria-label="Unanswered message">
      <strong>
        <Name text={summary.author} /> wrote:
      </strong>{' '}
      <Name text={summary.waiting?.question ?? ''} />{' '}
      <button class="plain" onClick={() => showMessage(id)}>
        Go to the message
      </button>
    </p>
  )
}
