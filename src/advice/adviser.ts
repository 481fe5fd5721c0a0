import { ToolError } from '../base/errors'
import { distFile } from '../base/installation'
import type { Code } from '../runner/job'
import { Supervisor } from '../runner/process/supervisor'
import { LARGE_PROGRAM_FLAGS } from '../runner/process/worker-process'
import type { Exercise } from '../track/exercise'
import { type Advice, NOT_ANALYZED } from './advice'
import { type Facts, factsOf, type FoundFacts } from './facts'
import { type Setting, settingsOf } from './settings'

export type AdviserRequest =
  | { readonly kind: 'lint'; readonly code: Code; readonly settings: readonly Setting[] }
  | { readonly kind: 'facts'; readonly code: Code; readonly facts: Facts }

/** Types can loop too. The limit is long, as the first request loads the libraries. */
const LIMIT_MS = 60_000

function noAdvice({ entry }: Code, message: string): Advice[] {
  return [
    {
      rule: NOT_ANALYZED,
      grade: 'informative',
      kind: 'general',
      file: entry,
      line: 1,
      column: 1,
      message,
    },
  ]
}

/** Type-aware ESLint, kept warm in a process of its own. It runs nobody's code. */
export class Adviser {
  private readonly supervisor: Supervisor<AdviserRequest, 'started', unknown>

  constructor({ background }: { readonly background?: boolean } = {}) {
    this.supervisor = new Supervisor({
      name: 'ESLint',
      script: distFile('advice', 'worker.js'),
      nodeFlags: LARGE_PROGRAM_FLAGS,
      background,
      // A cancelled request may finish, because a new process takes seconds to load.
      slowMs: 10_000,
    })
  }

  /** What matters most comes first. If the `advice` in exercise.json is not valid, it rejects with a `UserError`. */
  async advise(
    code: Code,
    exercise: Exercise | undefined,
    signal?: AbortSignal,
  ): Promise<Advice[]> {
    const settings = settingsOf(exercise)
    try {
      return (
        (await this.request<Advice[]>({ kind: 'lint', code, settings }, signal)) ??
        noAdvice(
          code,
          'There is no advice, because this code is too large or too deeply nested to read.',
        )
      )
    } catch (error) {
      // Advice is an extra, so its failure stops nothing else.
      if (error instanceof ToolError) return noAdvice(code, `There is no advice. ${error.message}`)
      throw error
    }
  }

  /** The exercise's facts that hold in the code. Nothing, if the code cannot be read. */
  async findFacts(
    code: Code,
    exercise: Exercise,
    signal?: AbortSignal,
  ): Promise<FoundFacts | undefined> {
    return this.request({ kind: 'facts', code, facts: factsOf(exercise) }, signal)
  }

  /** A request that is in progress, or waiting, rejects with an `AbortError`. */
  close(): void {
    this.supervisor.close()
  }

  private async request<Result>(
    request: AdviserRequest,
    signal: AbortSignal | undefined,
  ): Promise<Result | undefined> {
    const { outcome } = await this.supervisor.request(request, {
      signal,
      limitAfter: () => LIMIT_MS,
    })
    return outcome.kind === 'done' ? (outcome.result as Result | undefined) : undefined
  }
}

/** Lends an adviser to `work`, and ends its process afterwards. */
export async function withAdviser<Result>(
  work: (adviser: Adviser) => Promise<Result>,
): Promise<Result> {
  const adviser = new Adviser()
  try {
    return await work(adviser)
  } finally {
    adviser.close()
  }
}

export const adviseOnce = (code: Code, exercise: Exercise | undefined): Promise<Advice[]> =>
  withAdviser((adviser) => adviser.advise(code, exercise))
