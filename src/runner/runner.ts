import { checkInstallation } from '../base/installation'
import { Checker } from './checker/checker'
import { buildVerdict } from './build-verdict'
import { JestRunner } from './jest/jest-runner'
import { type Candidate, jobFor, type Spec } from './job'
import { Locator } from './locator'
import { errorVerdict, type Verdict } from './verdict'

export const DEFAULT_TIMEOUT_SECONDS = 10
/** Exercism gives a run this long, and may spend it on one test. What passes there passes here. */
const EXERCISM_TIMEOUT_SECONDS = 20

export interface JudgeOptions {
  readonly timeoutSeconds?: number
  /** For watch mode: spends a process so that no save waits for one to start. */
  readonly alwaysReady?: boolean
  /** A checker to share with other judges. Whoever made it closes it. */
  readonly checker?: Checker
}

/** The one way to run a candidate. It judges one at a time, and keeps its processes warm. */
export class Judge {
  readonly checker: Checker
  private readonly trusting: JestRunner
  private readonly confining: JestRunner
  private queue: Promise<unknown> = Promise.resolve()
  private isClosed = false

  constructor(private readonly options: JudgeOptions = {}) {
    this.checker = options.checker ?? new Checker()
    this.trusting = new JestRunner(false, options.alwaysReady ?? false)
    this.confining = new JestRunner(true, false)
  }

  judge(spec: Spec, candidate: Candidate): Promise<Verdict> {
    const verdict = this.queue.then(() => this.judgeNow(spec, candidate))
    this.queue = verdict.catch(() => {})
    return verdict
  }

  /** Says that the verdict in progress is no longer wanted, so that a hang is not waited out. */
  abandon(): void {
    this.trusting.abandon()
    this.confining.abandon()
    this.checker.abandon()
  }

  close(): void {
    this.isClosed = true
    this.trusting.close()
    this.confining.close()
    if (this.options.checker === undefined) this.checker.close()
  }

  private async judgeNow(spec: Spec, candidate: Candidate): Promise<Verdict> {
    if (this.isClosed) return errorVerdict('The run was stopped.')
    const notices = [...(spec.notices ?? []), ...(candidate.notices ?? [])]
    if (spec.testFiles.length === 0) {
      const verdict = errorVerdict('There was nothing to run: no spec came with this solution.')
      return notices.length > 0 ? { ...verdict, notices } : verdict
    }
    const limitSeconds =
      this.options.timeoutSeconds ??
      (spec.dialect === 'track' ? DEFAULT_TIMEOUT_SECONDS : EXERCISM_TIMEOUT_SECONDS)
    const job = jobFor(spec, candidate)
    const tester = candidate.trusted && !spec.isForeign ? this.trusting : this.confining
    const [run, check] = await Promise.all([
      tester.run(job, limitSeconds * 1000),
      this.checker.check(job, limitSeconds * 1000),
    ])
    const locator = new Locator(job, spec, candidate)
    const verdict = buildVerdict({ run, check, locator, limitSeconds, notices })
    // The spec cannot load without our packages, and that is not the learner's error.
    if (verdict.status === 'error') checkInstallation()
    return verdict
  }
}

/** Lends a judge to `work`, and ends its processes afterwards. */
export async function withJudge<Result>(
  options: JudgeOptions,
  work: (judge: Judge) => Promise<Result>,
): Promise<Result> {
  const judge = new Judge(options)
  try {
    return await work(judge)
  } finally {
    judge.close()
  }
}
