import type { Advice } from '../../advice/advice'
import type { ComparisonReport } from '../../compare/report'
import type { NamedThread } from '../../review/threads'
import type { Verdict } from '../../runner/verdict'
import type { Section } from '../../track/notes'
import type { Progress } from '../../workspace/progress'
import type { Replaced } from '../../workspace/replace'

/** What fills the middle of the screen. */
export type Pane =
  | { readonly kind: 'result' }
  | { readonly kind: 'failures' }
  | { readonly kind: 'instructions' }
  | { readonly kind: 'comments' }
  | { readonly kind: 'hints'; readonly shown: number }
  | { readonly kind: 'list'; readonly cursor: number }
  | { readonly kind: 'question'; readonly about: 'reset' | 'compare' }
  | { readonly kind: 'comparison'; readonly report?: ComparisonReport; readonly progress?: string }

/** What the last key did. It stands above the result until the learner saves. */
export type Banner =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'reset'; readonly replaced: Replaced }

/** What stays the same for as long as one exercise is open. */
export interface ExerciseInfo {
  readonly slug: string
  readonly title: string
  readonly file: string
  /** Markdown */
  readonly instructions: string
  readonly hints: readonly Section[]
  readonly hasReferences: boolean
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
  /** The working copy against the stub and the latest iteration. Absent if it cannot be read. */
  readonly saveState?: 'stub' | 'edited' | { readonly savedAs: number }
  readonly advice?: readonly Advice[]
  readonly banner?: Banner
  /** Those that are open, on any of the learner's iterations. */
  readonly comments: readonly NamedThread[]
}
