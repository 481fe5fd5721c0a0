import { errorMessage, isExpected } from '../../base/errors'
import { messagesOf, type Notice } from '../../base/notice'
import { onWarning } from '../../base/warnings'
import { lines } from '../../base/words'
import { type Assignment, trackAssignment } from '../../evaluate/assignment'
import type { Evaluator } from '../../evaluate/evaluator'
import { submit } from '../../evaluate/submit'
import type { Target } from '../../evaluate/target'
import { openThreadsOn } from '../../review/open-threads'
import type { Verdict } from '../../runner/verdict'
import type { Exercise } from '../../track/exercise'
import { advanceHint } from '../../workspace/bookmark'
import { nextUnsolved } from '../../workspace/progress'
import { resetSolution } from '../../workspace/replace'
import { fetchAdvice, fetchComparison, watchComments } from './background'
import { infoOf, prepareWorkingCopy, saveStateOf, trackOf } from './exercise-info'
import type { Action } from './keys'
import { type RunEvent, SolutionWatcher } from './solution-watcher'
import type { Banner, Pane, WatchState } from './state'

const RESULT: Pane = { kind: 'result' }
const textBanner = (text: string): Banner | undefined =>
  text === '' ? undefined : { kind: 'text', text }

function withWarnings(banner: Banner | undefined, warnings: readonly Notice[]): Banner | undefined {
  return banner?.kind === 'reset'
    ? banner
    : textBanner(lines(banner?.text, ...messagesOf(warnings)))
}

/** What watch mode does about keys and saves. It changes the state, and draws nothing. */
export class WatchSession {
  private watcher: SolutionWatcher
  /** Each cancels its work: all that is for the open exercise, the advice, and the comparison. */
  private watching = new AbortController()
  private advising = new AbortController()
  private comparing = new AbortController()
  private isOver = false
  /** What has been noticed since the last verdict. Standard error is hidden behind the screen. */
  private readonly warnings: Notice[] = []
  state: WatchState

  constructor(
    private assignment: Assignment,
    private readonly evaluator: Evaluator,
    private readonly poll: boolean,
    private readonly onChange: () => void,
  ) {
    onWarning((warning) => this.warnings.push(warning))
    this.state = firstState(assignment)
    this.watcher = this.startWatching()
  }

  async act(action: Exclude<Action, 'quit'>): Promise<void> {
    try {
      await this.actions[action]()
    } catch (error) {
      // Quitting cancels a submit's run. The iteration is saved by then.
      if (this.isOver) return
      if (!isExpected(error)) throw error
      this.show(RESULT, { banner: textBanner(errorMessage(error)) })
    }
  }

  update(change: Partial<WatchState>): void {
    this.state = { ...this.state, ...change }
    this.onChange()
  }

  end(): void {
    this.isOver = true
    this.stopWatching()
  }

  private readonly actions: Record<Exclude<Action, 'quit'>, () => void | Promise<void>> = {
    back: () => this.show(RESULT),
    instructions: () => this.show({ kind: 'instructions' }),
    failures: () => this.show({ kind: 'failures' }),
    comments: () => this.show({ kind: 'comments' }),
    run: () => this.watcher.runAgain(),
    hint: () => this.hint(),
    submit: () => this.submit(),
    reset: () => this.show({ kind: 'question', about: 'reset' }),
    compare: () =>
      this.mayReveal() ? this.compare() : this.show({ kind: 'question', about: 'compare' }),
    yes: () =>
      this.state.pane.kind === 'question' && this.state.pane.about === 'reset'
        ? this.reset()
        : this.compare(),
    next: () => this.open(nextUnsolved(this.state.track, this.assignment.slug)),
    list: () => {
      const track = trackOf(this.assignment)
      const cursor = track.findIndex(({ exercise }) => exercise.slug === this.assignment.slug)
      this.show({ kind: 'list', cursor }, { track })
    },
    open: () => {
      const { pane, track } = this.state
      this.open(pane.kind === 'list' ? track[pane.cursor]?.exercise : undefined)
    },
  }

  private startWatching(): SolutionWatcher {
    const { assignment, evaluator, poll } = this
    const { signal } = (this.watching = new AbortController())
    watchComments(assignment, this.state.comments, signal, (comments) => this.update({ comments }))
    return new SolutionWatcher(assignment, evaluator, { poll, signal }, (event) =>
      this.onRunEvent(event),
    )
  }

  private stopWatching(): void {
    for (const work of [this.watching, this.advising, this.comparing]) work.abort()
  }

  private onRunEvent(event: RunEvent): void {
    this.advising.abort()
    this.comparing.abort()
    if (event.kind === 'running') return this.update({ isRunning: true })
    if (event.kind === 'verdict') return this.onVerdict(event.verdict, event.target)
    // The verdict on the screen was for other code.
    const cleared = {
      verdict: undefined,
      advice: undefined,
      saveState: undefined,
      isRunning: false,
    }
    this.show(RESULT, {
      ...cleared,
      runs: this.state.runs + 1,
      banner: textBanner(event.error.message),
    })
  }

  private onVerdict(verdict: Verdict, target: Target | undefined): void {
    const { pane, runs, banner } = this.state
    const saveState = target && saveStateOf(this.assignment, target)
    // The banner of a reset, and what was said on arriving, must outlast the verdict that follows.
    const keepsBanner = runs === 0 || (banner?.kind === 'reset' && saveState === 'stub')
    const change = {
      verdict,
      saveState,
      runs: runs + 1,
      isRunning: false,
      advice: undefined,
      banner: withWarnings(keepsBanner ? banner : undefined, this.warnings.splice(0)),
    }
    // The first verdict comes unasked, so it does not take the learner from what they are reading.
    const stays = runs === 0 || ['list', 'question'].includes(pane.kind)
    if (stays && pane.kind !== 'comparison') this.update(change)
    else this.show(RESULT, change)
    if (target && verdict.status === 'pass') {
      const { signal } = (this.advising = new AbortController())
      void fetchAdvice(this.assignment, target, signal, (advice) => this.update({ advice }))
    }
  }

  private show(pane: Pane, change: Partial<WatchState> = {}): void {
    this.comparing.abort()
    this.update({ ...change, pane, scroll: 0 })
  }

  private open(exercise: Exercise | undefined): void {
    if (exercise === undefined) return
    const assignment = trackAssignment(exercise, this.assignment.workspace)
    const state = firstState(assignment)
    this.stopWatching()
    this.assignment = assignment
    this.state = state
    this.watcher = this.startWatching()
    this.onChange()
  }

  private hint(): void {
    const { workspace, slug } = this.assignment
    const { pane, info } = this.state
    const onScreen = pane.kind === 'hints' ? pane.shown : 0
    const shown = workspace ? advanceHint(workspace, slug, info.hints.length) : 0
    this.show({ kind: 'hints', shown: Math.max(shown, onScreen + 1) })
  }

  private async submit(): Promise<void> {
    const { assignment } = this
    const { runs } = this.state
    this.show(RESULT, { banner: textBanner('Submitting…') })
    const { iteration, verdict, notices } = await submit(assignment, this.evaluator)
    if (assignment !== this.assignment) return
    // After a pass, the invitation gives the number.
    const isCurrent = this.state.runs === runs
    const banner =
      isCurrent && verdict.status === 'pass'
        ? undefined
        : textBanner(`Saved as iteration ${iteration.number}.`)
    this.update({
      banner: withWarnings(banner, notices),
      track: trackOf(assignment),
      saveState: saveStateOf(assignment, assignment.current()),
    })
  }

  private reset(): void {
    this.show(RESULT, { banner: { kind: 'reset', replaced: resetSolution(this.assignment) } })
    this.watcher.runAgain()
  }

  private mayReveal(): boolean {
    const { verdict, track, info } = this.state
    const isSolved = track.some(
      ({ exercise, state }) => exercise.slug === info.slug && state === 'solved',
    )
    return isSolved || verdict?.status === 'pass'
  }

  private compare(): void {
    this.advising.abort()
    this.show({ kind: 'comparison', progress: 'comparing…' })
    const { signal } = (this.comparing = new AbortController())
    void fetchComparison(this.assignment, this.evaluator, signal, ({ problem, ...update }) => {
      if (problem === undefined) this.update({ pane: { kind: 'comparison', ...update } })
      else this.show(RESULT, { banner: textBanner(problem) })
    })
  }
}

function firstState(assignment: Assignment): WatchState {
  // An edited spec is a notice of every verdict, so it need not be in the banner as well.
  const banner = textBanner(
    prepareWorkingCopy(assignment)
      .filter(({ kind }) => kind === 'copy-refreshed')
      .map(({ message }) => message)
      .join('\n'),
  )
  return {
    info: infoOf(assignment),
    track: trackOf(assignment),
    pane: RESULT,
    scroll: 0,
    isRunning: true,
    runs: 0,
    comments: openThreadsOn(assignment.workspace, assignment.slug),
    banner,
  }
}
