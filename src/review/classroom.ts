// Everyone's latest iteration of one exercise, in groups that one remark could serve.
import { setImmediate as pause } from 'node:timers/promises'
import { UserError } from '../base/errors'
import { isRecognised } from '../compare/is-recognised'
import { readHistory } from '../workspace/history'
import { ME } from '../workspace/iteration'
import type { Review } from './review'
import type { ResultSummary } from './result-summary'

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

type Label = Omit<Group, 'authors'> & { readonly isLast?: boolean }

/** By the latest iteration's result, which the queue keeps until that solution changes. */
const knownDesigns = new WeakMap<ResultSummary, Label>()

function failureOf({ status, firstFailure, hasSpec }: ResultSummary): Label {
  if (status === 'pass') return { title: 'No test fails', isLast: true }
  if (status === 'not-run')
    return { title: hasSpec ? 'Not run yet' : 'Nothing to run', isLast: true }
  if (status === 'timeout') return { title: 'Does not finish', detail: 'It ran out of time.' }
  if (status === 'error') return { title: 'Cannot be run', detail: 'It stops with an error.' }
  return { title: firstFailure ?? 'Type errors only' }
}

async function designOf(
  review: Review,
  slug: string,
  { author, number }: ClassMember,
): Promise<Label> {
  const { iterations } = readHistory(review.workspace, author, slug)
  const iteration = iterations.find((each) => each.number === number)
  const item = iteration && review.itemOf(iteration)
  const nearest = item && (await review.analyzer.nearest(item))
  if (nearest === undefined) return { title: 'No reference to go by', isLast: true }
  if (!isRecognised(nearest)) return { title: 'Design not recognised', isLast: true }
  const other = item?.exercise?.otherDesigns[nearest.design ?? '']
  if (other !== undefined) return { title: 'Like no reference', detail: other.idea }
  // Those that stand apart for the same reason are a group too.
  if (nearest.reference === undefined) return { title: 'Like no reference', detail: nearest.reason }
  const { name } = nearest.reference
  return { title: `Like ${name}`, detail: item?.exercise?.designs[name.replace('ref/', '')]?.idea }
}

function unreadable(error: unknown): Label {
  if (error instanceof UserError) return { title: 'Cannot be read', isLast: true }
  throw error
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

/** Reading a design takes milliseconds. Those left when patience ends are read on the next call. */
export async function classroomOf(
  review: Review,
  slug: string,
  patienceMs = Infinity,
): Promise<Classroom> {
  const pupils = review.queue
    .summaries({ ...review.scope, slug })
    .flatMap(({ author, iterations, waiting }): ClassMember[] => {
      const result = iterations.at(-1)
      if (result === undefined || author === ME) return []
      return [{ author, number: result.number, result, isWaiting: waiting !== undefined }]
    })
    .sort((a, b) => (a.author < b.author ? -1 : 1))
  const deadline = performance.now() + patienceMs
  const designs: [Label, string][] = []
  for (const member of pupils) {
    let design = knownDesigns.get(member.result)
    if (design === undefined && performance.now() < deadline) {
      design = await designOf(review, slug, member).catch(unreadable)
      knownDesigns.set(member.result, design)
      // The server answers other requests meanwhile.
      await pause()
    }
    if (design !== undefined) designs.push([design, member.author])
  }
  const failures = pupils.map(({ result, author }) => [failureOf(result), author] as const)
  const unread = pupils.length - designs.length
  return { pupils, unread, byDesign: grouped(designs), byFailure: grouped(failures) }
}
