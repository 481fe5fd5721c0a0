import { checkInstallation } from '../base/installation'
import { buildVerdict } from './build-verdict'
import { Checker } from './checker/checker'
import { type DebugRequest, jobToDebug } from './debug'
import { JestRunner, type TestRun } from './jest/jest-runner'
import { type Job, jobFor, type LocatedCode, type Spec } from './job'
import { Locator } from './locator'
import { largeHeapLimitMb } from './process/memory'
import type { RunOptions } from './process/supervisor'
import { errorVerdict, NOTHING_TO_RUN, type Verdict } from './verdict'

export interface RunRequest {
  readonly code: LocatedCode
  readonly spec: Spec
  readonly confined: boolean
  /** For confined code: no other code may run in its process, before or after it. */
  readonly needsOwnProcess?: boolean
  /** Seconds for one test. */
  readonly timeLimit: number
  readonly debug?: DebugRequest
}

/** Runs with a large heap take turns, so that together they need no more memory than one. */
let largeRuns: Promise<unknown> = Promise.resolve()

/** Runs the spec and the type checker at the same time. Only `Evaluator` uses this. */
export class Runner {
  readonly checker = new Checker()
  private readonly closing = new AbortController()
  private readonly trusted: JestRunner
  private readonly confined = new JestRunner({ confined: true, isShared: true })

  constructor(private readonly keepsSpare = false) {
    this.trusted = new JestRunner({ confined: false, keepsSpare })
  }

  async run(request: RunRequest, options: RunOptions): Promise<Verdict> {
    const { code, spec, confined, timeLimit, debug } = request
    if (spec.testFiles.length === 0) return errorVerdict('no-spec', NOTHING_TO_RUN)
    const job = { ...jobFor(spec, code), preparesNext: this.keepsSpare && !confined }
    const limitMs = timeLimit * 1000
    const [run, check] = await Promise.all([
      debug
        ? this.trusted.run(jobToDebug(job, spec, code, debug), Infinity, { ...options, ...debug })
        : this.runTests(job, request, limitMs, options),
      this.checker.check(job, { ...options, limitMs }),
    ])
    const verdict = buildVerdict({ run, check, locator: new Locator(job, spec, code), timeLimit })
    // The spec cannot load without our packages, and that is not the learner's error.
    if (verdict.status === 'error') checkInstallation()
    return verdict
  }

  private async runTests(
    job: Job,
    { confined, needsOwnProcess }: RunRequest,
    limitMs: number,
    options: RunOptions,
  ): Promise<TestRun> {
    const readable = job.packageFolders ?? []
    const runAlone = async (heapLimitMb?: number): Promise<TestRun> => {
      this.closing.signal.throwIfAborted()
      const runner = new JestRunner({ confined, readable, heapLimitMb })
      const signal = AbortSignal.any([
        this.closing.signal,
        ...(options.signal ? [options.signal] : []),
      ])
      return runner.run(job, limitMs, { ...options, signal }).finally(() => runner.close())
    }
    // What a confined process may read is fixed when it starts.
    const run = await (confined && (needsOwnProcess || readable.length > 0)
      ? runAlone()
      : (confined ? this.confined : this.trusted).run(job, limitMs, options))

    const larger = largeHeapLimitMb()
    if (run.outcome.kind !== 'memory' || job.dialect !== 'exercism' || larger <= run.heapLimitMb)
      return run
    const again = largeRuns.then(() => runAlone(larger))
    largeRuns = again.catch(() => {})
    return again
  }

  close(): void {
    this.closing.abort()
    this.trusted.close()
    this.confined.close()
    this.checker.close()
  }
}
