// Verdicts and findings. Looking one up runs nothing; working one out runs someone's code.
import { fingerprint } from '../base/hash'
import { examine } from '../compare/examine'
import type { Finding } from '../compare/finding'
import type { Checker } from '../runner/checker/checker'
import { codeHash, specHash } from '../runner/job'
import { DEFAULT_TIMEOUT_SECONDS, type Judge } from '../runner/runner'
import { passesEveryTest, type Verdict } from '../runner/verdict'
import { exerciseText } from '../track/exercise'
import { Cache } from '../workspace/cache'
import { EXAMPLE, resultOf } from '../workspace/iteration'
import { recordResult } from '../workspace/results'
import type { Workspace } from '../workspace/workspace'
import type { Work } from './exercises'

/** What a judge says when it is closed in mid-run. That is no fact about the code. */
const STOPPED = 'The run was stopped.'

const keyOf = ({ candidate, spec }: Work): unknown[] => [
  codeHash(candidate),
  candidate.entry,
  candidate.trusted,
  specHash(spec),
  spec.dialect,
  spec.solution,
  spec.testFiles,
]

const findingsKeyOf = (work: Work): unknown[] => [
  ...keyOf(work),
  work.exercise && fingerprint(exerciseText(work.exercise, 'probe.ts')),
]

export class Verdicts {
  private readonly verdicts: Cache<{ verdict: Verdict; limitSeconds: number }>
  private readonly findings: Cache<Finding[]>
  /** So that the same code from two people runs once, even when two judges reach it together. */
  private readonly running = new Map<string, Promise<Verdict>>()

  constructor(
    private readonly workspace: Workspace,
    readonly limitSeconds: number = DEFAULT_TIMEOUT_SECONDS,
  ) {
    this.verdicts = new Cache(workspace, 'verdicts')
    this.findings = new Cache(workspace, 'findings')
  }

  knownVerdict(work: Work): Verdict | undefined {
    const known = this.verdicts.get(keyOf(work))
    // With more time, what timed out might finish.
    const isHasty = known?.verdict.status === 'timeout' && known.limitSeconds < this.limitSeconds
    return isHasty || known?.verdict.message === STOPPED ? undefined : known?.verdict
  }

  knownFindings(work: Work): Finding[] | undefined {
    return this.findings.get(findingsKeyOf(work))
  }

  /** A probe is written for our spec, and says nothing useful about code that fails it. */
  canExamine(work: Work, verdict: Verdict | undefined = this.knownVerdict(work)): boolean {
    const isOurs = work.exercise !== undefined && work.spec.dialect === 'track'
    return isOurs && verdict !== undefined && passesEveryTest(verdict)
  }

  /** Stores the verdict with the iteration, where it counts for more than any claim. */
  async judge(work: Work, judge: Judge, afresh = false): Promise<void> {
    const { iteration, spec } = work
    if (spec.testFiles.length === 0) return
    const verdict = (afresh ? undefined : this.knownVerdict(work)) ?? (await this.run(work, judge))
    // The example's files belong to the project, and a change there would trip `git pull`.
    if (iteration.author !== EXAMPLE)
      recordResult(this.workspace, iteration, resultOf(verdict, spec))
  }

  async examine(work: Work, checker: Checker): Promise<void> {
    const { exercise, candidate } = work
    if (exercise === undefined || !this.canExamine(work) || this.knownFindings(work)) return
    this.findings.set(
      findingsKeyOf(work),
      await examine(exercise, candidate, { checker, timed: true }),
    )
  }

  private run(work: Work, judge: Judge): Promise<Verdict> {
    const key = keyOf(work)
    const name = fingerprint(key)
    const verdict =
      this.running.get(name) ??
      judge
        // The notices name one author's file, and this verdict is for everyone with the same code.
        .judge(work.spec, { ...work.candidate, notices: [] })
        .then(
          (fresh) =>
            this.verdicts.set(key, { verdict: fresh, limitSeconds: this.limitSeconds }).verdict,
        )
        .finally(() => this.running.delete(name))
    this.running.set(name, verdict)
    return verdict
  }
}
