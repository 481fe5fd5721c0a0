import type { Feedback } from '../../challenge/feedback'
import type { ComparisonReport } from '../../compare/report'
import type { Help } from '../../help/help'
import type { Inbox } from '../../review/inbox'
import type { Verdict } from '../../runner/verdict'
import type { Section } from '../../track/notes'
import type { Part } from '../../track/parts'
import type { Progress } from '../../workspace/progress'
import type { Replaced } from '../../workspace/replace'
import type { ChallengeState } from './challenge-state'

/** What fills the middle of the screen. */
export type Pane =
  | { readonly kind: 'result' }
  | { readonly kind: 'failures' }
  | { readonly kind: 'instructions' }
  | { readonly kind: 'comments' }
  | { readonly kind: 'hints'; readonly shown: number }
  | { readonly kind: 'list'; readonly cursor: number }
  | { readonly kind: 'question'; readonly about: 'reset' | 'compare' }
  /** The note of an iteration that is about to be saved. */
  | { readonly kind: 'note'; readonly text: string }
  /** `page` counts the references from 0. The walk-through comes before them, at -1. */
  | { readonly kind: 'references' | 'beside'; readonly page: number }
  | { readonly kind: 'comparison'; readonly report?: ComparisonReport; readonly progress?: string }

/** What the last key did. It stands above the result until the learner saves. */
export type Banner =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'reset'; readonly replaced: Replaced }

export interface ReferenceInfo {
  /** `single-minutes` */
  readonly name: string
  readonly idea: string | undefined
  readonly knownFlaw: string | undefined
  readonly code: string
}

/** What stays the same for as long as one exercise is open. */
export interface ExerciseInfo {
  readonly slug: string
  readonly title: string
  readonly file: string
  /** Markdown */
  readonly instructions: string
  /** For each part. An exercise without parts has one list. */
  readonly hints: readonly (readonly Section[])[]
  /** In their reading order. */
  readonly references: readonly ReferenceInfo[]
  /** Markdown */
  readonly walkThrough: string
  readonly challengeCount: number
  /** Empty for an exercise without parts. */
  readonly parts: readonly Part[]
  readonly hasWorkspace: boolean
  readonly isExternal: boolean
}

/** All that the screen shows. */
export interface WatchState {
  readonly info: ExerciseInfo
  readonly track: readonly Progress[]
  readonly pane: Pane
  /** How many lines of the pane lie above the screen. */
  readonly scroll: number
  readonly isRunning: boolean
  /** Counts the verdicts, so that two that are alike can be told apart. */
  readonly runs: number
  readonly verdict?: Verdict
  readonly help: Help
  /** The number of the part that the learner is at. A save that cannot run leaves it as it is. */
  readonly part: number
  /** The working copy against the stub and the latest iteration. Absent if it cannot be read. */
  readonly saveState?: 'stub' | 'edited' | { readonly savedAs: number }
  /** The text that the verdict is for. */
  readonly code?: string
  /** On the code that has just passed. It grows as the checks finish. */
  readonly feedback?: Feedback
  readonly challenge: ChallengeState
  readonly banner?: Banner
  /** Those that are open, on any of the learner's iterations. */
  readonly inbox: Inbox
}
