// In a file of its own, because the page needs it and cannot load what queue.ts does.
import type { Summary } from './queue'

/** The learner has written a message, or asked something in a note, and has had no answer. */
export const hasQuestion = ({ waiting }: Summary): boolean =>
  waiting?.reason === 'message' || waiting?.question !== undefined

/** When it began to wait, or else when it last changed. */
export const timeOf = ({ waiting, updatedAt }: Summary): number =>
  Date.parse(waiting?.since ?? updatedAt)

const rankOf = (summary: Summary): number => (hasQuestion(summary) ? 0 : summary.waiting ? 1 : 2)

/** Questions, and then the others who wait, the longest wait first. The rest follow, newest first. */
export function byPriority(a: Summary, b: Summary): number {
  return rankOf(a) - rankOf(b) || (timeOf(a) - timeOf(b)) * (a.waiting ? 1 : -1)
}
