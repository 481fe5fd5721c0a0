import path from 'node:path'
import { errorMessage, isExpected, ToolError, UserError } from '../../base/errors'
import { fingerprint } from '../../base/hash'
import { messagesOf } from '../../base/notice'
import type { Assignment } from '../../evaluate/assignment'
import type { Evaluator } from '../../evaluate/evaluator'
import type { Target } from '../../evaluate/target'
import { type Help, helpFor, NO_HELP } from '../../help/help'
import { errorVerdict, type Verdict } from '../../runner/verdict'
import { rememberPart } from '../../workspace/bookmark'
import { watchFolder } from './saves'

export type RunEvent =
  | { readonly kind: 'running' }
  /** There is no target if the working copy could not be read. */
  | {
      readonly kind: 'verdict'
      readonly verdict: Verdict
      readonly help: Help
      readonly target?: Target
    }
  /** The run gave no verdict. The next save tries again. */
  | { readonly kind: 'failed'; readonly error: ToolError | UserError }

/** An editor that saves by renaming leaves a moment with no file, which is not worth reporting. */
const GRACE_MS = 150

/** Watches one working copy, and evaluates its newest text. It stops when the signal aborts. */
export class SolutionWatcher {
  private seen = ''
  private seenNotices: readonly string[] = []
  private run: AbortController | undefined
  private grace: NodeJS.Timeout | undefined

  constructor(
    private readonly assignment: Assignment,
    private readonly evaluator: Evaluator,
    private readonly options: { readonly poll: boolean; readonly signal: AbortSignal },
    private readonly emit: (event: RunEvent) => void,
  ) {
    watchFolder(path.dirname(assignment.solutionFile), options, () => this.look())
    options.signal.addEventListener('abort', () => {
      clearTimeout(this.grace)
      this.run?.abort()
    })
    this.look()
  }

  runAgain(): void {
    this.seen = ''
    this.look()
  }

  /** Goes by content, so swap files, lock files and a bare `touch` start no run. */
  private look(isSecondLook = false): void {
    if (this.options.signal.aborted) return
    let target: Target
    try {
      target = this.assignment.current()
    } catch (error) {
      if (!isExpected(error)) throw error
      return this.cannotRead(errorMessage(error), isSecondLook)
    }
    const hash = fingerprint([target.code.files, target.spec.files])
    const notices = messagesOf(target.notices)
    if (hash === this.seen && notices.every((each) => this.seenNotices.includes(each))) return
    this.seen = hash
    this.seenNotices = notices
    void this.evaluate(target)
  }

  private cannotRead(problem: string, isSecondLook: boolean): void {
    if (!isSecondLook) {
      clearTimeout(this.grace)
      this.grace = setTimeout(() => this.look(true), GRACE_MS)
    } else if (this.seen !== problem) {
      this.seen = problem
      this.run?.abort()
      this.emit({ kind: 'verdict', verdict: errorVerdict('unreadable', problem), help: NO_HELP })
    }
  }

  private async evaluate(target: Target): Promise<void> {
    this.run?.abort()
    const { signal } = (this.run = new AbortController())
    // Drawing can wait until the workers have their job.
    const announcement = setImmediate(() => signal.aborted || this.emit({ kind: 'running' }))
    try {
      const verdict = await this.evaluator.evaluate(target, { signal })
      if (signal.aborted) return
      const { exercise, workspace, slug } = this.assignment
      const help = helpFor(exercise, target.spec, verdict)
      this.emit({ kind: 'verdict', verdict, help, target })
      if (workspace && help.current) rememberPart(workspace, slug, help.current.number)
    } catch (error) {
      if (signal.aborted) return
      if (!(error instanceof ToolError || error instanceof UserError)) throw error
      this.emit({ kind: 'failed', error })
    } finally {
      clearImmediate(announcement)
    }
  }
}
