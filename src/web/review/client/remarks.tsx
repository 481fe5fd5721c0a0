// Reusable remarks: inserting one, adding one, and the list beside the code.
import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { ReusableRemark } from '../../../review/remarks'
import { Markdown } from '../../components/markdown'
import { visible } from '../../components/visible'
import { post } from './api'
import { Name } from './parts'
import { attempt } from './toast'

interface ListProps {
  readonly remarks: readonly ReusableRemark[]
  readonly insert: (text: string) => void
}

export function RemarkPicker({ remarks, insert }: ListProps): VNode | null {
  if (remarks.length === 0) return null
  const onChange = ({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void => {
    const remark = remarks[select.selectedIndex - 1]
    select.selectedIndex = 0
    if (remark !== undefined) insert(remark.body)
  }
  // In a closed list an arrow key would choose the first remark, unseen.
  const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLSelectElement }): void => {
    if (!event.key.startsWith('Arrow') || !('showPicker' in event.currentTarget)) return
    event.preventDefault()
    event.currentTarget.showPicker()
  }
  return (
    <select aria-label="Insert a remark" onChange={onChange} onKeyDown={onKeyDown}>
      <option>Insert a remark…</option>
      {remarks.map(({ title }) => (
        <option>{visible(title)}</option>
      ))}
    </select>
  )
}

interface KeepProps {
  readonly slug: string
  readonly body: string
  readonly done: () => void
}

export function KeepRemark({ slug, body, done }: KeepProps): VNode {
  const [title, setTitle] = useState('')
  const [isGeneral, setGeneral] = useState(false)
  const input = useRef<HTMLInputElement>(null)
  useLayoutEffect(() => input.current?.focus(), [])
  const keep = (event: Event): void => {
    event.preventDefault()
    const kept = post('remarks', { title, body, exercise: isGeneral ? undefined : slug })
    void attempt(kept.then(done), 'Added to your remarks')
  }
  return (
    <form class="actions" onSubmit={keep}>
      <input
        ref={input}
        class="grow"
        type="text"
        aria-label="Title of the remark"
        placeholder="A title to find it by"
        maxLength={100}
        required
        onInput={(event) => setTitle(event.currentTarget.value)}
      />
      <label>
        <input type="checkbox" checked={isGeneral} onChange={() => setGeneral(!isGeneral)} /> for
        every exercise
      </label>
      <button>Keep</button>
    </form>
  )
}

export function RemarkList({ remarks, insert }: ListProps): VNode {
  const drop = ({ id, title }: ReusableRemark): void => {
    if (confirm(`Remove your remark "${title}"?`))
      void attempt(post('remarks/drop', { id }), 'Removed')
  }
  return (
    <>
      {remarks.map((remark) => (
        <details key={remark.id ?? remark.title} class="remark">
          <summary>
            <Name text={remark.title} /> {remark.id && <span class="tag">yours</span>}
          </summary>
          <Markdown text={remark.body} />
          <button class="plain" onClick={() => insert(remark.body)}>
            Insert
          </button>
          {remark.id && (
            <button class="plain" onClick={() => drop(remark)}>
              Remove
            </button>
          )}
        </details>
      ))}
      <p class="quiet">To add your own, write a comment and choose “Keep as a remark”.</p>
    </>
  )
}
