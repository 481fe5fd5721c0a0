import { errorCode, errorMessage, UserError } from '../../base/user-error'
import { onWarning } from '../../base/warnings'
import { openThreadsOn } from '../../review/open-threads'
import type { Judge } from '../../runner/runner'
import type { Exercise } from '../../track/exercise'
import { type Assignment, trackAssignment } from '../../workspace/assignment'
import { advanceHint } from '../../workspace/bookmark'
import { nextUnsolved } from '../../workspace/progress'
import { resetSolution } from '../../workspace/replace'
import { submit } from '../../workspace/submit'
import { lines } from '../text'
import { type CallOff, fetchAdvice, fetchComparison, watchComments } from './background'
import type { Action } from './keys'
import { infoOf, prepareWorkingCopy, saveStateOf, trackOf } from './exercise-info'
import type { Banner, Pane, WatchState } from './state'
import { type RunEvent, SolutionWatcher } from './solution-watcher'

const RESULT: Pane = { kind: 'result' }
const textBanner = (text: string): Banner | undefined =>
  text === '' ? undefined : { kind: 'text', text }

function withWarnings(banner: Banner | undefined, warnings: readonly string[]): Banner | undefined {
  return banner?.kind === 'reset' ? banner : textBanner(lines(banner?.text, ...warnings))
}

/** What watch mode does about keys and saves. It changes the state, and draws nothing. */
export class WatchSession {
  private watcher: SolutionWatcher
  private stopAdvice: CallOff = () => {}
  private stopComparison: CallOff = () => {}
  private stopComments: CallOff = () => {}
  /** What has been noticed since the last verdict. Standard error is hidden behind the screen. */
  private readonly warnings: string[] = []
  state: WatchState

  constructor(
    private assignment: Assignment,
    private readonly judge: Judge,
    private readonly poll: boolean,
    private readonly onChange: () => void,
  ) {
    onWarning((warning) => this.warnings.push(warning))
    this.state = firstState(assignment)
    this.watcher = this.keepWatch()
  }

  async act(action: Exclude<Action, 'quit'>): Promise<void> {
    try {
      await this.actions[action]()
    } catch (error) {
      if (!(error instanceof UserError) && errorCode(error) === undefined) throw error
      this.show(RESULT, { banner: textBanner(errorMessage(error)) })
    }
  }

  update(change: Partial<WatchState>): void {
    this.state = { ...this.state, ...change }
    this.onChange()
  }

  end(): void {
    this.watcher.end()
    this.stopComments()
    this.stopAdvice()
    this.stopComparison()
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

  private keepWatch(): SolutionWatcher {
    this.stopComments = watchComments(this.assignment, this.state.comments, (comments) =>
      this.update({ comments }),
    )
    return new SolutionWatcher(this.assignment, this.judge, this.poll, (event) =>
      this.onRunEvent(event),
    )
  }

  private onRunEvent(event: RunEvent): void {
    this.stopAdvice()
    this.stopComparison()
    if (event.kind === 'running') return this.update({ isRunning: true })

    const { verdict, entry } = event
    const { pane, runs, banner } = this.state
    const saveState = entry && saveStateOf(this.assignment, entry)
    // The news of a reset, and what was said on arriving, must outlast the verdict that follows.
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
    if (entry && verdict.status === 'pass') {
      this.stopAdvice = fetchAdvice(this.assignment, entry, (advice) => this.update({ advice }))
    }
  }

  private show(pane: Pane, change: Partial<WatchState> = {}): void {
    this.stopComparison()
    this.update({ ...change, pane, scroll: 0 })
  }

  private open(exercise: Exercise | undefined): void {
    if (exercise === undefined) return
    const assignment = trackAssignment(exercise, this.assignment.workspace)
    const state = firstState(assignment)
    this.end()
    this.assignment = assignment
    this.state = state
    this.watcher = this.keepWatch()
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
    const { iteration, verdict, notices } = await submit(assignment, this.judge)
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
    this.stopAdvice()
    this.show({ kind: 'comparison', progress: 'comparing…' })
    this.stopComparison = fetchComparison(this.assignment, this.judge, ({ problem, ...banner }) => {
      if (problem === undefined) this.update({ pane: { kind: 'comparison', ...banner } })
      else this.show(RESULT, { banner: textBanner(problem) })
    })
  }
}

function firstState(assignment: Assignment): WatchState {
  // An edited spec is a notice of every verdict, so it need not be news as well.
  const banner = textBanner(
    prepareWorkingCopy(assignment)
      .filter((notice) => notice.includes('refreshed'))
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
