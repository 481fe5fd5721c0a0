import path from 'node:path'
import { fingerprint } from '../../base/hash'
import { errorCode, errorMessage, UserError } from '../../base/user-error'
import type { Judge } from '../../runner/runner'
import { errorVerdict, type Verdict } from '../../runner/verdict'
import type { Assignment, Entry } from '../../workspace/assignment'
import { watchFolder } from './saves'

export type RunEvent =
  | { readonly kind: 'running' }
  /** There is no entry if the working copy could not be read. */
  | { readonly kind: 'judged'; readonly verdict: Verdict; readonly entry?: Entry }

/** An editor that saves by renaming leaves a moment with no file, which is not worth reporting. */
const GRACE_MS = 150

/** Keeps watch over one working copy, and sees that its newest text is what gets judged. */
export class SolutionWatcher {
  private readonly stopWatching: () => void
  private seen = ''
  private notices: readonly string[] = []
  private waiting: Entry | undefined
  private isJudging = false
  private isOver = false
  private grace: NodeJS.Timeout | undefined

  constructor(
    private readonly assignment: Assignment,
    private readonly judge: Judge,
    poll: boolean,
    private readonly emit: (event: RunEvent) => void,
  ) {
    this.stopWatching = watchFolder(path.dirname(assignment.solutionFile), poll, () => this.look())
    this.look()
  }

  runAgain(): void {
    this.seen = ''
    this.look()
  }

  end(): void {
    this.isOver = true
    this.stopWatching()
    clearTimeout(this.grace)
    if (this.isJudging) this.judge.abandon()
  }

  /** Goes by content, so swap files, lock files and a bare `touch` start no run. */
  private look(isSecondLook = false): void {
    if (this.isOver) return
    let entry: Entry
    try {
      entry = this.assignment.current()
    } catch (error) {
      if (!(error instanceof UserError) && errorCode(error) === undefined) throw error
      return this.cannotRead(errorMessage(error), isSecondLook)
    }
    const { files, notices = [] } = entry.candidate
    const hash = fingerprint([files, entry.spec.files])
    if (hash === this.seen && notices.every((notice) => this.notices.includes(notice))) return
    this.seen = hash
    this.notices = notices
    this.waiting = entry
    if (this.isJudging) this.judge.abandon()
    else void this.judgeNewest()
  }

  private cannotRead(problem: string, isSecondLook: boolean): void {
    if (!isSecondLook) {
      clearTimeout(this.grace)
      this.grace = setTimeout(() => this.look(true), GRACE_MS)
    } else if (this.seen !== problem) {
      this.seen = problem
      this.waiting = undefined
      this.emit({ kind: 'judged', verdict: errorVerdict(problem) })
    }
  }

  private async judgeNewest(): Promise<void> {
    this.isJudging = true
    for (let entry; (entry = this.waiting) && !this.isOver;) {
      const judging = this.judge.judge(entry.spec, entry.candidate)
      // Drawing can wait until the workers have their job.
      setImmediate(() => this.isJudging && !this.isOver && this.emit({ kind: 'running' }))
      const verdict = await judging
      if (this.waiting !== entry || this.isOver) continue
      this.waiting = undefined
      this.emit({ kind: 'judged', verdict, entry })
    }
    this.isJudging = false
  }
}
