import { distFile } from '../base/installation'
import { firstLine } from '../base/words'
import type { Candidate } from '../runner/job'
import { Child, type Ending, LARGE_PROGRAM_FLAGS } from '../runner/process/worker-process'
import type { Exercise } from '../track/exercise'
import type { AdviceRequest } from './lint'
import { NOT_ANALYZED, type Advice } from './advice'
import { settingsOf } from './settings'

/** Types can loop too. The limit is long, as the first request loads the libraries. */
const LIMIT_MS = 60_000

function adviceFrom(ending: Ending<Advice[]>, file: string): Advice[] {
  if (ending.kind === 'done') return ending.result
  if (ending.kind === 'stopped') return []
  const isOurFault = ending.kind === 'crash' && !ending.detail.includes('call stack')
  const message = isOurFault
    ? `There is no advice, because Reprise failed to read this code: ${firstLine(ending.detail)}`
    : 'There is no advice, because this code is too large or too deeply nested to read.'
  return [{ rule: NOT_ANALYZED, grade: 'informative', file, line: 1, column: 1, message }]
}

/** Type-aware ESLint, kept warm in a process of its own. It runs nobody's code. */
export class Adviser {
  private child: Child<AdviceRequest, 'started', Advice[]> | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private isClosed = false

  constructor(private readonly options: { readonly background?: boolean } = {}) {}

  /**
   * What matters most comes first. Requests wait their turn. It rejects only when the `advice` in
   * exercise.json is not valid, with a `UserError`.
   */
  async advise(candidate: Candidate, exercise: Exercise | undefined): Promise<Advice[]> {
    const { entry, files } = candidate
    const request = { entry, files, settings: settingsOf(exercise) }
    // Queued here, so that a request that kills the process does not take the next one with it.
    const ending = this.queue.then(() => this.ask(request))
    this.queue = ending
    return adviceFrom(await ending, entry)
  }

  /** A request that is in progress, or waiting, gets no remarks. */
  close(): void {
    this.isClosed = true
    this.child?.retire()
  }

  private async ask(request: AdviceRequest): Promise<Ending<Advice[]>> {
    if (this.isClosed) return { kind: 'stopped' }
    const options = { ...this.options, nodeFlags: LARGE_PROGRAM_FLAGS }
    if (!this.child?.isAlive) this.child = new Child(distFile('advice', 'worker.js'), options)
    return this.child.request(request, (_started, setLimit) => setLimit(LIMIT_MS))
  }
}

export async function adviseOnce(
  candidate: Candidate,
  exercise: Exercise | undefined,
): Promise<Advice[]> {
  const adviser = new Adviser()
  try {
    return await adviser.advise(candidate, exercise)
  } finally {
    adviser.close()
  }
}
