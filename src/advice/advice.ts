/** Exercism's grades, from the one that matters most. */
export const GRADES = ['essential', 'actionable', 'informative', 'celebratory'] as const
export type Grade = (typeof GRADES)[number]

/** One thing that a mentor would say about one place. Lines and columns count from 1. */
export interface Advice {
  /** A stable id, such as `hand-made-padding`. */
  readonly rule: string
  readonly grade: Grade
  /** As it is named in the candidate's `files`. */
  readonly file: string
  readonly line: number
  readonly column: number
  /** Plain text, with code between backticks. */
  readonly message: string
  /** The text of the line, cut if it is very long. */
  readonly code?: string
}

/** The rule of the only advice that code gets when it does not parse. */
export const SYNTAX_ERROR = 'syntax-error'
/** The rule of the only advice that code gets when reading it failed. */
export const NOT_ANALYZED = 'not-analyzed'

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
