// analysis.json, as Exercism's analyzer interface defines it.
import { count } from '../base/words'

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

function summaryOf(observations: readonly Observation[]): string {
  const changes = observations.filter(({ grade }) => ['essential', 'actionable'].includes(grade))
  return changes.length === 0
    ? 'The analyzer found nothing to change.'
    : `The analyzer found ${count(changes.length, 'thing')} to change.`
}

/** Exercism looks a key up in its own texts, which lack ours, so the words go in `params`. */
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
