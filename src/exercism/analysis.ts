// analysis.json, as Exercism's analyzer interface defines it.
import { count, lines, paragraphs } from '../base/words'

type CommentType = 'essential' | 'actionable' | 'informative' | 'celebratory'

/** One thing to say, with the first place where it applies. */
export interface Observation {
  readonly rule: string
  readonly grade: CommentType
  readonly message: string
  readonly file: string
  readonly line: number
}

export interface Analysis {
  readonly summary: string
  readonly comments: readonly {
    readonly comment: string
    readonly params: Pick<Observation, 'message' | 'file' | 'line'>
    readonly type: CommentType
  }[]
}

/** Outside a code span, Markdown would take the learner's `<T>` or `a * b` for markup. */
function asMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/(?<!`)(`+)(?!`).+?(?<!`)\1(?!`)|[\\`*_<>[\]&]/g, (part, span) =>
      span ? part : `\\${part}`,
    )
}

/** The website drops a comment whose key it has no text for, so the summary says it all. */
function summaryOf(observations: readonly Observation[]): string {
  const changes = observations.filter(({ grade }) => ['essential', 'actionable'].includes(grade))
  const points = observations.map(
    ({ file, line, message }) => `- ${asMarkdown(file)}, line ${line}: ${asMarkdown(message)}`,
  )
  return paragraphs(
    `The analyzer found ${changes.length === 0 ? 'nothing' : count(changes.length, 'thing')} to change.`,
    lines(...points),
  )
}

export function analysisOf(slug: string, observations: readonly Observation[]): Analysis {
  return {
    summary: summaryOf(observations),
    comments: observations.map(({ rule, grade, message, file, line }) => ({
      comment: `typescript.${slug}.${rule.toLowerCase().replace(/[^a-z0-9]+/g, '_')}`,
      params: { message, file, line },
      type: grade,
    })),
  }
}
