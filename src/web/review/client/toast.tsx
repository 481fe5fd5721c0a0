import type { VNode } from 'preact'
import { errorMessage } from '../../../base/errors'
import { visible } from '../../components/visible'
import { signal } from '@preact/signals'

const toast = signal<{ text: string; isTrouble: boolean } | undefined>(undefined)
let timer: ReturnType<typeof setTimeout> | undefined

export function announce(text: string, isTrouble = false): void {
  toast.value = { text, isTrouble }
  clearTimeout(timer)
  timer = setTimeout(() => (toast.value = undefined), isTrouble ? 10_000 : 3000)
}

/** For an action that has no place of its own to show how it went. */
export function attempt(action: Promise<unknown>, success?: string): Promise<void> {
  return action.then(
    () => void (success && announce(success)),
    (error: unknown) => announce(errorMessage(error), true),
  )
}

export function Toast(): VNode {
  const shown = toast.value
  return (
    <div role="status" class="toast">
      {shown && <p class={shown.isTrouble ? 'trouble' : ''}>{visible(shown.text)}</p>}
    </div>
  )
}
