import { checkInstallation } from '../base/installation'
import { buildVerdict } from './build-verdict'
import { Checker } from './checker/checker'
import { JestRunner } from './jest/jest-runner'
import { jobFor, type LocatedCode, type Spec } from './job'
import { Locator } from './locator'
import type { RunOptions } from './process/supervisor'
import { errorVerdict, NOTHING_TO_RUN, type Verdict } from './verdict'

export interface RunRequest {
  readonly code: LocatedCode
  readonly spec: Spec
  readonly confined: boolean
  /** Seconds for one test. */
  readonly timeLimit: number
}

/** Runs the spec and the type checker at the same time. Only `Evaluator` uses this. */
export class Runner {
  readonly checker = new Checker()
  private readonly trusted: JestRunner
  private readonly confined = new JestRunner({ confined: true })

  constructor(keepsSpare = false) {
    this.trusted = new JestRunner({ confined: false, keepsSpare })
  }

  async run(
    { code, spec, confined, timeLimit }: RunRequest,
    options: RunOptions,
  ): Promise<Verdict> {
    if (spec.testFiles.length === 0) return errorVerdict('no-spec', NOTHING_TO_RUN)
    const job = jobFor(spec, code)
    const limitMs = timeLimit * 1000
    const [run, check] = await Promise.all([
      (confined ? this.confined : this.trusted).run(job, limitMs, options),
      this.checker.check(job, { ...options, limitMs }),
    ])
    const verdict = buildVerdict({ run, check, locator: new Locator(job, spec, code), timeLimit })
    // The spec cannot load without our packages, and that is not the learner's error.
    if (verdict.status === 'error') checkInstallation()
    return verdict
  }

  close(): void {
    this.trusted.close()
    this.confined.close()
    this.checker.close()
  }
}
