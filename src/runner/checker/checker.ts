import { UserError } from '../../base/errors'
import { distFile } from '../../base/installation'
import type { SourceFiles } from '../../base/source-text'
import type { Job } from '../job'
import type { Outcome } from '../process/outcome'
import { type RunOptions, Supervisor } from '../process/supervisor'
import { LARGE_PROGRAM_FLAGS } from '../process/worker-process'
import type {
  CheckerRequest,
  CheckReport,
  OutlinedTest,
  SnippetReport,
  SnippetRequest,
} from './report'

/** Types can loop too. The limit is never short, as the first check loads the libraries. */
const LEAST_LIMIT_MS = 30_000

export interface CheckOptions extends RunOptions {
  readonly limitMs?: number
}

/** The type checker, kept warm in a process of its own. It runs nobody's code. */
export class Checker {
  private readonly supervisor = new Supervisor<CheckerRequest, 'started', unknown>({
    name: 'the type checker',
    script: distFile('runner', 'checker', 'worker.js'),
    nodeFlags: LARGE_PROGRAM_FLAGS,
    slowMs: 5000,
  })

  check(job: Job, options?: CheckOptions): Promise<Outcome<CheckReport>> {
    return this.request({ kind: 'check', job }, options)
  }

  /** The tests in the job's spec. It checks no types, so no solution can hold it up. */
  async outline(job: Job): Promise<readonly OutlinedTest[]> {
    const outcome = await this.request<OutlinedTest[]>({ kind: 'outline', job })
    return outcome.kind === 'done' ? outcome.result : []
  }

  /** Each file as CommonJS. */
  transpile(files: SourceFiles): Promise<SourceFiles> {
    return this.need({ kind: 'transpile', files })
  }

  prepareSnippet(request: SnippetRequest): Promise<SnippetReport> {
    return this.need({ kind: 'snippet', ...request })
  }

  close(): void {
    this.supervisor.close()
  }

  private async need<Result>(request: CheckerRequest): Promise<Result> {
    const outcome = await this.request<Result>(request)
    if (outcome.kind === 'done') return outcome.result
    throw new UserError('The compiler gave up on this code. Simplify it.')
  }

  private async request<Result>(
    request: CheckerRequest,
    { limitMs = 0, ...options }: CheckOptions = {},
  ): Promise<Outcome<Result>> {
    const limitAfter = (): number => Math.max(limitMs, LEAST_LIMIT_MS)
    const { outcome } = await this.supervisor.request(request, { ...options, limitAfter })
    return outcome as Outcome<Result>
  }
}
