import { ToolError } from '../base/errors'
import { distFile } from '../base/installation'
import type { Code } from '../runner/job'
import { Supervisor } from '../runner/process/supervisor'
import { LARGE_PROGRAM_FLAGS } from '../runner/process/worker-process'
import type { Exercise } from '../track/exercise'
import { type Advice, NOT_ANALYZED } from './advice'
import type { AdviceRequest } from './lint'
import { settingsOf } from './settings'

/** Types can loop too. The limit is long, as the first request loads the libraries. */
const LIMIT_MS = 60_000

function noAdvice({ entry }: Code, message: string): Advice[] {
  return [{ rule: NOT_ANALYZED, grade: 'informative', file: entry, line: 1, column: 1, message }]
}

/** Type-aware ESLint, kept warm in a process of its own. It runs nobody's code. */
export class Adviser {
  private readonly supervisor: Supervisor<AdviceRequest, 'started', Advice[]>

  constructor({ background }: { readonly background?: boolean } = {}) {
    this.supervisor = new Supervisor({
      name: 'ESLint',
      script: distFile('advice', 'worker.js'),
      nodeFlags: LARGE_PROGRAM_FLAGS,
      background,
    })
  }

  /** What matters most comes first. If the `advice` in exercise.json is not valid, it rejects with a `UserError`. */
  async advise(code: Code, exercise: Exercise | undefined): Promise<Advice[]> {
    const request = { entry: code.entry, files: code.files, settings: settingsOf(exercise) }
    try {
      const { outcome } = await this.supervisor.request(request, { limitAfter: () => LIMIT_MS })
      if (outcome.kind === 'done') return outcome.result
      return noAdvice(
        code,
        'There is no advice, because this code is too large or too deeply nested to read.',
      )
    } catch (error) {
      // Advice is an extra, so its failure stops nothing else.
      if (error instanceof ToolError) return noAdvice(code, `There is no advice. ${error.message}`)
      throw error
    }
  }

  /** A request that is in progress, or waiting, rejects with an `AbortError`. */
  close(): void {
    this.supervisor.close()
  }
}

export async function adviseOnce(code: Code, exercise: Exercise | undefined): Promise<Advice[]> {
  const adviser = new Adviser()
  try {
    return await adviser.advise(code, exercise)
  } finally {
    adviser.close()
  }
}
