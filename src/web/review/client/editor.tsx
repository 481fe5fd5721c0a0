import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { errorMessage } from '../../../base/errors'
import type { Guide } from '../../../review/guide'
import { suggestionBlock, suggestionIn } from '../../../review/suggestion'
import type { CommentRequest } from '../protocol'
import { post } from './api'
import { changeDraft, type Draft, dropDraft, wantedDraft, withText } from './drafts'
import { MessageText } from './message-text'
import { Problems } from './parts'
import { KeepRemark, RemarkPicker } from './remarks'
import { announce } from './toast'

export const send = (request: CommentRequest): Promise<unknown> => post('act', request)

interface Props {
  readonly draft: Draft
  readonly title: string
  readonly slug: string
  readonly guide: Guide | undefined
  /** What the main button says. */
  readonly action: string
  readonly isDisabled?: boolean
  /** The lines that it is about, for a suggestion to start from. */
  readonly quote?: string
  readonly save: (body: string) => Promise<unknown>
}

export function Editor(props: Props): VNode {
  const { draft, title, slug, guide, action, isDisabled, quote, save } = props
  const [mode, setMode] = useState<'write' | 'preview' | 'keep'>('write')
  const [isSaving, setSaving] = useState(false)
  const [error, setError] = useState<string>()
  const box = useRef<HTMLTextAreaElement>(null)
  const cameFrom = useRef<Element | null>(null)
  const wanted = wantedDraft.value
  useLayoutEffect(() => {
    if (wanted !== draft.id) return
    if (document.activeElement !== box.current) cameFrom.current = document.activeElement
    box.current?.focus()
    wantedDraft.value = undefined
  }, [wanted])

  const isEmpty = draft.body.trim() === ''
  const leave = (): void => {
    box.current?.blur()
    if (cameFrom.current instanceof HTMLElement) cameFrom.current.focus({ preventScroll: true })
  }
  const close = (): void => {
    leave()
    dropDraft(draft.id)
  }
  const submit = async (): Promise<void> => {
    if (isEmpty || isSaving || isDisabled) return
    setSaving(true)
    try {
      await save(draft.body)
      close()
      announce('Saved')
    } catch (failure) {
      setError(`Not saved. ${errorMessage(failure)} Your text is kept.`)
      setSaving(false)
    }
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault()
      void submit()
    } else if (event.key === 'Escape') (isEmpty ? close : leave)()
  }
  const insert = (text: string): void => {
    changeDraft(draft.id, { body: withText(draft.body, text) })
    box.current?.focus()
  }

  return (
    <div class="editor" role="group" aria-label={title} onKeyDown={onKeyDown}>
      <label class="quiet" for={draft.id}>
        {title}
      </label>
      <textarea
        id={draft.id}
        ref={box}
        placeholder="Markdown. Ctrl+Enter saves."
        value={draft.body}
        readOnly={isSaving}
        onInput={(event) => changeDraft(draft.id, { body: event.currentTarget.value })}
      />
      {mode === 'preview' && !isEmpty && (
        <div class="preview">
          <MessageText body={draft.body} quote={quote} />
        </div>
      )}
      {mode === 'keep' && (
        <KeepRemark
          slug={slug}
          body={draft.body}
          done={() => (setMode('write'), box.current?.focus())}
        />
      )}
      <Problems problems={[error]} />
      <div class="actions">
        <RemarkPicker remarks={guide?.remarks ?? []} insert={insert} />
        {quote !== undefined && (
          <button
            class="plain"
            title="Adds these lines to your text. Edit them there."
            disabled={suggestionIn(draft.body) !== undefined}
            onClick={() => insert(suggestionBlock(quote))}
          >
            Suggest a change
          </button>
        )}
        <button
          class="plain"
          disabled={isEmpty}
          aria-pressed={mode === 'preview'}
          onClick={() => setMode(mode === 'preview' ? 'write' : 'preview')}
        >
          Preview
        </button>
        <button
          class="plain"
          disabled={isEmpty}
          aria-pressed={mode === 'keep'}
          onClick={() => setMode(mode === 'keep' ? 'write' : 'keep')}
        >
          Keep as a remark
        </button>
        <span class="ending">
          <button onClick={close}>{isEmpty ? 'Cancel' : 'Discard'}</button>
          <button
            class="primary"
            disabled={isEmpty || isSaving || isDisabled}
            onClick={() => void submit()}
          >
            {isSaving ? 'Saving…' : action}
          </button>
        </span>
      </div>
    </div>
  )
}
