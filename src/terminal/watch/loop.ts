import type { Judge } from '../../runner/judge'
import type { Assignment } from '../../workspace/assignment'
import { onEnding } from './ending'
import { bindingsOf } from './keys'
import { screenOf } from './screen'
import { Sitting } from './sitting'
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

/** The learning loop, on the whole terminal, until the learner quits. */
export async function watchOnScreen(
  assignment: Assignment,
  judge: Judge,
  poll: boolean,
): Promise<void> {
  let finish: () => void = () => {}
  let fail: (error: unknown) => void = () => {}
  const finished = new Promise<void>((resolve, reject) => ([finish, fail] = [resolve, reject]))
  let isOpen = true

  function draw(): void {
    if (isOpen) terminal.draw(screenOf(sitting.state, terminal.size).lines)
  }

  function onKey(key: string): void {
    const { state } = sitting
    const { pane, track } = state
    const { scroll, paneHeight } = screenOf(state, terminal.size)
    const distance = distanceOf(key, Math.max(paneHeight - 1, 1))
    const action = bindingsOf(state).find((binding) => binding.key === key)?.action
    if (action === 'quit' || key === 'ctrl-c' || key === 'ctrl-d') finish()
    else if (action !== undefined) sitting.act(action).catch(fail)
    else if (key === 'esc') sitting.act('back').catch(fail)
    else if (distance === undefined) return
    else if (pane.kind !== 'list') sitting.update({ scroll: scroll + distance })
    else
      sitting.update({
        pane: { ...pane, cursor: Math.max(0, Math.min(pane.cursor + distance, track.length - 1)) },
      })
  }

  const sitting = new Sitting(assignment, judge, poll, draw)
  const terminal = new Terminal(onKey, draw)
  onEnding(finish)
  process.on('uncaughtException', fail)
  draw()
  try {
    await finished
  } finally {
    isOpen = false
    sitting.end()
    terminal.close()
  }
}
