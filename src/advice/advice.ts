import type { FindingId } from '../track/metadata'

/** Exercism's grades, from the one that matters most. */
export const GRADES = ['essential', 'actionable', 'informative', 'celebratory'] as const
export type Grade = (typeof GRADES)[number]

/**
 * `observed` was seen by running the code. `design` is about this exercise, and `general` could be
 * said of any code. `style` changes nothing that the code does.
 */
export type AdviceKind = 'observed' | 'design' | 'general' | 'style'

/** One thing that a mentor would say about one place. Lines and columns count from 1. */
export interface Advice {
  /** A stable id, such as `hand-made-padding`. */
  readonly rule: string
  readonly grade: Grade
  readonly kind: AdviceKind
  /** As it is named in the candidate's `files`. */
  readonly file: string
  readonly line: number
  readonly column: number
  /** Plain text, with code between backticks. */
  readonly message: string
  /** The text of the line, cut if it is very long. */
  readonly code?: string
  /** The finding that is about the same thing. */
  readonly finding?: FindingId
  /** TypeScript that shows what was observed. */
  readonly example?: string
}

/** The rule of the only advice that code gets when it does not parse. */
export const SYNTAX_ERROR = 'syntax-error'
/** The rule of the only advice that code gets when reading it failed. */
export const NOT_ANALYZED = 'not-analyzed'

function rankOf({ grade, kind }: Advice): number {
  if (grade === 'essential') return 0
  if (kind === 'observed') return 1
  if (kind === 'style') return 10
  return 2 * GRADES.indexOf(grade) + (kind === 'design' ? 0 : 1)
}

/** Faults, then what was observed, then the rest by grade with design first, and style last. */
export const byImportance = (a: Advice, b: Advice): number => rankOf(a) - rankOf(b)

/** All that one rule has to say. One rule on five lines is one point, not five. */
export type Point = readonly [first: Advice, ...others: Advice[]]

export function pointsOf(advice: readonly Advice[]): Point[] {
  const points = new Map<string, [Advice, ...Advice[]]>()
  for (const item of advice) {
    const point = points.get(item.rule)
    if (point === undefined) points.set(item.rule, [item])
    else point.push(item)
  }
  return [...points.values()]
}

/** A mentor makes no more points than this at a time. */
const POINTS_SHOWN = 3

export interface Selection {
  readonly points: readonly Point[]
  /** Together these count as one point, and are shown only if there is room for it. */
  readonly style: readonly Point[]
  /** The points that are left out. */
  readonly hidden: number
}

export function mostImportant(advice: readonly Advice[]): Selection {
  const all = pointsOf(advice)
  const isStyle = ([{ kind }]: Point): boolean => kind === 'style'
  const points = all.filter((point) => !isStyle(point)).slice(0, POINTS_SHOWN)
  const style = points.length < POINTS_SHOWN ? all.filter(isStyle) : []
  return { points, style, hidden: all.length - points.length - style.length }
}
