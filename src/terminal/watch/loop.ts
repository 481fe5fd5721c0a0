import { errorMessage, isExpected } from '../../base/errors'
import type { Assignment } from '../../evaluate/assignment'
import type { Evaluator } from '../../evaluate/evaluator'
import { textBanner } from './banner'
import { bindingsOf } from './keys'
import { openEditor } from './open-editor'
import { screenOf } from './screen'
import { WatchSession } from './session'
import { onShutdown } from './shutdown'
import { Terminal } from './terminal'

/** How far a key moves through the pane, or undefined if it is not a key for moving. */
function distanceOf(key: string, page: number): number | undefined {
  const distances: Record<string, number> = {
    down: 1,
    j: 1,
    up: -1,
    k: -1,
    space: page,
    pagedown: page,
    pageup: -page,
    b: -page,
    end: Infinity,
    home: -Infinity,
  }
  return distances[key]
}

/** The note after a key, or undefined if that key does not edit it. */
function typedInto(note: string, key: string, text = ''): string | undefined {
  if (key === 'backspace') return [...note].slice(0, -1).join('')
  if (key === 'ctrl-u') return ''
  return /^\P{Cc}+$/u.test(text) ? note + text : undefined
}

/** The learning loop, on the whole terminal, until the learner quits. It returns what to say then. */
export async function watchOnScreen(
  assignment: Assignment,
  evaluator: Evaluator,
  poll: boolean,
): Promise<string | undefined> {
  let finish: () => void = () => {}
  let fail: (error: unknown) => void = () => {}
  const finished = new Promise<void>((resolve, reject) => ([finish, fail] = [resolve, reject]))
  let isOpen = true

  function draw(): void {
    if (isOpen) terminal.draw(screenOf(session.state, terminal.size).lines)
  }

  async function edit(): Promise<void> {
    try {
      await openEditor(session.state, terminal)
      draw()
    } catch (error) {
      if (!isExpected(error)) throw error
      session.update({
        pane: { kind: 'result' },
        scroll: 0,
        banner: textBanner(errorMessage(error)),
      })
    }
  }

  function onKey(pressed: string, text?: string): void {
    const { state } = session
    const { pane, track } = state
    const note = pane.kind === 'note' ? typedInto(pane.text, pressed, text) : undefined
    if (note !== undefined) return session.update({ pane: { kind: 'note', text: note } })
    const key = pressed === 'backspace' ? 'esc' : pressed
    const { scroll, paneHeight } = screenOf(state, terminal.size)
    const distance = distanceOf(key, Math.max(paneHeight - 1, 1))
    const action = bindingsOf(state).find((binding) => binding.key === key)?.action
    if (action === 'quit' || key === 'ctrl-c' || key === 'ctrl-d') finish()
    else if (action === 'edit') edit().catch(fail)
    else if (action !== undefined) session.act(action).catch(fail)
    else if (key === 'esc') session.act('back').catch(fail)
    else if (distance === undefined) return
    else if (pane.kind !== 'list') session.update({ scroll: scroll + distance })
    else
      session.update({
        pane: { ...pane, cursor: Math.max(0, Math.min(pane.cursor + distance, track.length - 1)) },
      })
  }

  const session = new WatchSession(assignment, evaluator, poll, draw)
  const terminal = new Terminal(onKey, draw)
  onShutdown(finish)
  process.on('uncaughtException', fail)
  draw()
  try {
    await finished
  } finally {
    isOpen = false
    session.end()
    terminal.close()
  }
  return session.saveUnsavedPass()
}
