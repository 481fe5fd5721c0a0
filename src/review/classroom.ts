// Everyone's latest iteration of one exercise, in groups that one remark could serve.
import { ME } from '../workspace/iteration'
import type { Label } from './designs'
import type { Summary } from './queue'
import type { ResultSummary } from './result-summary'
import type { Review } from './review'

export interface ClassMember {
  readonly author: string
  readonly number: number
  readonly result: ResultSummary
  readonly isWaiting: boolean
}

export interface Group {
  readonly title: string
  /** Markdown */
  readonly detail?: string
  readonly authors: readonly string[]
}

export interface Classroom {
  readonly pupils: readonly ClassMember[]
  /** How many are not yet in `byDesign`. */
  readonly unread: number
  readonly byDesign: readonly Group[]
  readonly byFailure: readonly Group[]
}

function failureOf({ status, firstFailure, hasSpec }: ResultSummary): Label {
  if (status === 'pass') return { title: 'No test fails', isLast: true }
  if (status === 'not-run')
    return { title: hasSpec ? 'Not run yet' : 'Nothing to run', isLast: true }
  if (status === 'timeout') return { title: 'Does not finish', detail: 'It ran out of time.' }
  if (status === 'error') return { title: 'Cannot be run', detail: 'It stops with an error.' }
  return { title: firstFailure ?? 'Type errors only' }
}

/** The largest first, since one remark does the most there. */
function grouped(labelled: readonly (readonly [Label, string])[]): Group[] {
  const groups = new Map<string, Label & { authors: string[] }>()
  for (const [label, author] of labelled) {
    const key = JSON.stringify([label.title, label.detail])
    const group = groups.get(key) ?? { ...label, authors: [] }
    groups.set(key, group)
    group.authors.push(author)
  }
  const rank = ({ isLast }: Label): number => (isLast ? 1 : 0)
  return [...groups.values()]
    .sort((a, b) => rank(a) - rank(b) || b.authors.length - a.authors.length)
    .map(({ title, detail, authors }) => ({ title, detail, authors }))
}

/** The learners' solutions to one exercise, by name. */
export function classOf(review: Review, slug: string): Summary[] {
  return review.queue
    .summaries({ ...review.scope, slug })
    .filter(({ author, iterations }) => author !== ME && iterations.length > 0)
    .sort((a, b) => (a.author < b.author ? -1 : 1))
}

/** With the designs that have been read so far. */
export function classroomOf({ designs }: Review, summaries: readonly Summary[]): Classroom {
  const pupils = summaries.flatMap(({ author, iterations, waiting }): ClassMember[] => {
    const result = iterations.at(-1)
    return result ? [{ author, number: result.number, result, isWaiting: Boolean(waiting) }] : []
  })
  const read = summaries.flatMap((summary) => {
    const design = designs.get(summary)
    return design ? [[design, summary.author] as const] : []
  })
  const failures = pupils.map(({ result, author }) => [failureOf(result), author] as const)
  const unread = pupils.length - read.length
  return { pupils, unread, byDesign: grouped(read), byFailure: grouped(failures) }
}
