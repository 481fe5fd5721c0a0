import { Adviser } from '../../advice/adviser'
import { errorMessage, isExpected } from '../../base/errors'
import type { Notice } from '../../base/notice'
import { onWarning } from '../../base/warnings'
import type { Feedback } from '../../challenge/feedback'
import { recordChallenges } from '../../challenge/record'
import type { Tools } from '../../challenge/tools'
import { type Assignment, trackAssignment } from '../../evaluate/assignment'
import type { Evaluator } from '../../evaluate/evaluator'
import { savePass, submit } from '../../evaluate/submit'
import type { Target } from '../../evaluate/target'
import { type Help, NO_HELP } from '../../help/help'
import { challengesSetIn, type Inbox } from '../../review/inbox'
import type { Verdict } from '../../runner/verdict'
import type { Exercise } from '../../track/exercise'
import { advanceHint } from '../../workspace/bookmark'
import { nextUnsolved } from '../../workspace/progress'
import { resetSolution } from '../../workspace/replace'
import { fetchComparison, fetchFeedback, watchComments } from './background'
import { textBanner, withWarnings } from './banner'
import { afterFeedback, otherChallenge } from './challenge-state'
import { firstState, saveStateOf, trackOf } from './exercise-info'
import { type Action, hintsAtHand, isSolved, mayReveal } from './keys'
import { besidePane, referencesPane, turnPage } from './reference-pane'
import { type RunEvent, SolutionWatcher } from './solution-watcher'
import type { Pane, WatchState } from './state'

/** The others need the terminal itself. */
type SessionAction = Exclude<Action, 'quit' | 'edit'>

const RESULT: Pane = { kind: 'result' }
const noteOf = (pane: Pane): string | undefined =>
  (pane.kind === 'note' && pane.text.trim()) || undefined

/** What watch mode does about keys and saves. It changes the state, and draws nothing. */
export class WatchSession {
  private watcher: SolutionWatcher
  /** Each cancels its work: all that is for the open exercise, the feedback, and the comparison. */
  private watching = new AbortController()
  private checking = new AbortController()
  private comparing = new AbortController()
  private isOver = false
  private readonly tools: Tools
  private lastPass: { readonly target: Target; readonly verdict: Verdict } | undefined
  /** What has been noticed since the last verdict. Standard error is hidden behind the screen. */
  private readonly warnings: Notice[] = []
  state: WatchState

  constructor(
    private assignment: Assignment,
    evaluator: Evaluator,
    private readonly poll: boolean,
    private readonly onChange: () => void,
  ) {
    this.tools = { evaluator, adviser: new Adviser({ background: true }) }
    onWarning((warning) => this.warnings.push(warning))
    this.state = firstState(assignment)
    this.watcher = this.startWatching()
  }

  async act(action: SessionAction): Promise<void> {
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
    this.tools.adviser.close()
  }

  /** For leaving the exercise. It returns what to tell the learner. */
  saveUnsavedPass(): string | undefined {
    const { assignment, lastPass } = this
    const { pane, info } = this.state
    if (lastPass === undefined || info.isExternal) return undefined
    // Code that has been edited into a failure since is kept only if it is the first to pass.
    if (!this.passes() && isSolved(this.state)) return undefined
    try {
      const saved = savePass(assignment, lastPass.target, lastPass.verdict, noteOf(pane))
      this.recordChallenges()
      return (
        saved &&
        `Your passing solution to ${info.title} is saved as iteration ${saved.iteration.number}.`
      )
    } catch (error) {
      // The learner must still be able to leave. Their file is as it was.
      if (!isExpected(error)) throw error
      return `Your passing solution to ${info.title} could not be saved. ${errorMessage(error)}`
    }
  }

  private readonly actions: Record<SessionAction, () => void | Promise<void>> = {
    back: () => this.show(RESULT),
    instructions: () => this.show({ kind: 'instructions' }),
    failures: () => this.show({ kind: 'failures' }),
    comments: () => this.show({ kind: 'comments' }),
    run: () => this.watcher.runAgain(),
    hint: () => this.hint(),
    submit: () => this.show({ kind: 'note', text: '' }),
    save: () => this.submit(noteOf(this.state.pane)),
    'challenge-hint': () =>
      this.update({ challenge: { ...this.state.challenge, showsHint: true } }),
    'other-challenge': () => {
      const { challenge, feedback } = this.state
      const offered = otherChallenge(challenge, feedback)
      this.show(RESULT, { challenge: { ...challenge, offered, showsHint: false } })
    },
    references: () => this.show(referencesPane(this.state)),
    beside: () => this.show(besidePane(this.state)),
    'previous-page': () => this.show(turnPage(this.state, -1)),
    'next-page': () => this.show(turnPage(this.state, 1)),
    reset: () => this.show({ kind: 'question', about: 'reset' }),
    compare: () =>
      mayReveal(this.state) ? this.compare() : this.show({ kind: 'question', about: 'compare' }),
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
    const { assignment, tools, poll } = this
    const { signal } = (this.watching = new AbortController())
    watchComments(assignment, this.state.inbox, signal, (inbox) => this.onInbox(inbox))
    return new SolutionWatcher(assignment, tools.evaluator, { poll, signal }, (event) =>
      this.onRunEvent(event),
    )
  }

  private stopWatching(): void {
    for (const work of [this.watching, this.checking, this.comparing]) work.abort()
  }

  private onRunEvent(event: RunEvent): void {
    this.checking.abort()
    this.comparing.abort()
    if (event.kind === 'running') return this.update({ isRunning: true })
    if (event.kind === 'verdict') return this.onVerdict(event.verdict, event.help, event.target)
    // The verdict on the screen was for other code.
    const cleared = {
      verdict: undefined,
      help: NO_HELP,
      feedback: undefined,
      saveState: undefined,
      isRunning: false,
    }
    this.show(RESULT, {
      ...cleared,
      runs: this.state.runs + 1,
      banner: textBanner(event.error.message),
    })
  }

  private onVerdict(verdict: Verdict, help: Help, target: Target | undefined): void {
    const { pane, runs, banner } = this.state
    const saveState = target && saveStateOf(this.assignment, target)
    // The banner of a reset, and what was said on arriving, must outlast the verdict that follows.
    const keepsBanner = runs === 0 || (banner?.kind === 'reset' && saveState === 'stub')
    const change = {
      verdict,
      help,
      part: help.current?.number ?? this.state.part,
      saveState,
      runs: runs + 1,
      isRunning: false,
      code: target?.code.files[target.code.entry],
      feedback: undefined,
      banner: withWarnings(keepsBanner ? banner : undefined, this.warnings.splice(0)),
    }
    // The first verdict comes unasked, so it does not take the learner from what they are reading.
    const stays =
      (runs === 0 && (pane.kind !== 'hints' || change.part === this.state.part)) ||
      ['list', 'question', 'note'].includes(pane.kind)
    if (stays && pane.kind !== 'comparison') this.update(change)
    else this.show(RESULT, change)
    if (target === undefined || !this.passes()) return
    this.lastPass = { target, verdict }
    this.askForFeedback(target)
  }

  private passes(): boolean {
    return this.state.verdict?.status === 'pass'
  }

  private askForFeedback(passed: Target): void {
    const { signal } = (this.checking = new AbortController())
    const { inbox, challenge } = this.state
    const first = challengesSetIn(inbox).concat(challenge.offered?.id ?? [])
    const request = { assignment: this.assignment, passed, first }
    void fetchFeedback(request, this.tools, signal, (update) => this.onFeedback(update))
  }

  private onInbox(inbox: Inbox): void {
    this.update({ inbox })
    if (this.state.feedback) this.onFeedback(this.state.feedback)
  }

  private onFeedback(update: Feedback | string): void {
    const { runs, feedback, inbox } = this.state
    if (typeof update !== 'string') {
      const challenge = afterFeedback(this.state.challenge, update, runs, challengesSetIn(inbox))
      return this.update({ feedback: update, challenge })
    }
    this.update({
      feedback: { challenges: [], ...feedback, unchecked: 0 },
      banner: textBanner(update),
    })
  }

  /** Once the code is an iteration, all that is known of it is worth keeping. */
  private recordChallenges(): void {
    const results = this.state.feedback?.challenges ?? []
    if (this.lastPass) recordChallenges(this.assignment, this.lastPass.target, results)
  }

  private show(pane: Pane, change: Partial<WatchState> = {}): void {
    this.comparing.abort()
    this.update({ ...change, pane, scroll: 0 })
  }

  private open(exercise: Exercise | undefined): void {
    if (exercise === undefined) return
    const saved = this.saveUnsavedPass()
    const assignment = trackAssignment(exercise, this.assignment.workspace)
    const state = firstState(assignment, saved)
    this.stopWatching()
    this.assignment = assignment
    this.state = state
    this.lastPass = undefined
    this.watcher = this.startWatching()
    this.onChange()
  }

  private hint(): void {
    const { workspace, slug } = this.assignment
    const { pane, info, part } = this.state
    const total = hintsAtHand(this.state).length
    const onScreen = pane.kind === 'hints' ? pane.shown : 0
    const shown = workspace ? advanceHint(workspace, slug, info.parts[part - 1]?.number, total) : 0
    this.show({ kind: 'hints', shown: Math.max(shown, onScreen + 1) })
  }

  private async submit(note: string | undefined): Promise<void> {
    const { assignment } = this
    const { runs } = this.state
    this.show(RESULT, { banner: textBanner('Submitting…') })
    const { iteration, verdict, notices } = await submit(assignment, this.tools.evaluator, note)
    if (assignment !== this.assignment) return
    this.recordChallenges()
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

  private compare(): void {
    this.show({ kind: 'comparison', progress: 'comparing…' })
    const { signal } = (this.comparing = new AbortController())
    void fetchComparison(this.assignment, this.tools, signal, ({ problem, ...update }) => {
      if (problem === undefined) this.update({ pane: { kind: 'comparison', ...update } })
      else this.show(RESULT, { banner: textBanner(problem) })
    })
  }
}
