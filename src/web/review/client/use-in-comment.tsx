import type { VNode } from 'preact'
import type { Lines } from '../../../workspace/comments'
import { openDraft } from './drafts'

interface Props {
  /** Where the comment would go. Without it, there is no button. */
  readonly place: string | undefined
  /** Markdown */
  readonly text: string
  readonly lines?: Lines
}

/** Opens a draft with this text. It becomes a comment only when the mentor saves it. */
export function UseInComment({ place, text, lines }: Props): VNode | null {
  if (place === undefined) return null
  return (
    <button class="plain use" onClick={() => openDraft({ place, lines }, text)}>
      Use in a comment
    </button>
  )
}
