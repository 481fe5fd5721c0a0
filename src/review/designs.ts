// The design of each solution's latest iteration. A large class takes seconds to read, so it is
// read in the background, and each answer has what is known by then.
import { setImmediate as pause } from 'node:timers/promises'
import { isRecognised } from '../compare/is-recognised'
import { readHistory } from '../workspace/history'
import type { Summary } from './queue'
import type { Review } from './review'

export interface Label {
  readonly title: string
  /** Markdown */
  readonly detail?: string
  /** It says nothing about the code, so its group comes last. */
  readonly isLast?: boolean
}

const NO_REFERENCE: Label = { title: 'No reference to go by', isLast: true }
/** The solution's own page gives the reason. */
const UNREADABLE: Label = { title: 'Cannot be read', isLast: true }

/** The code of an iteration never changes. */
const keyOf = ({ author, exercise, iterations, updatedAt }: Summary): string =>
  JSON.stringify([author, exercise, iterations.at(-1)?.number, updatedAt])

export class DesignIndex {
  private readonly known = new Map<string, Label>()
  private wanted = new Map<string, Summary>()
  private reading: Promise<void> | undefined

  constructor(private readonly review: Review) {}

  get(summary: Summary): Label | undefined {
    const { exercise } = this.review.exercises.get(summary.exercise)
    return exercise ? this.known.get(keyOf(summary)) : NO_REFERENCE
  }

  /** It resolves once all that have been asked for are read. */
  read(summaries: readonly Summary[], { isUrgent = false } = {}): Promise<void> {
    const unread = summaries.flatMap((each) =>
      this.get(each) ? [] : [[keyOf(each), each] as const],
    )
    this.wanted = new Map(isUrgent ? [...unread, ...this.wanted] : [...this.wanted, ...unread])
    return (this.reading ??= this.readWanted().finally(() => (this.reading = undefined)))
  }

  private async readWanted(): Promise<void> {
    for (;;) {
      // The server answers other requests meanwhile.
      await pause()
      const [next] = this.wanted
      if (next === undefined) return
      const [key, summary] = next
      this.known.set(key, await this.designOf(summary).catch(() => UNREADABLE))
      this.wanted.delete(key)
    }
  }

  private async designOf({ author, exercise: slug }: Summary): Promise<Label> {
    const { review } = this
    const iteration = readHistory(review.workspace, author, slug).iterations.at(-1)
    const item = iteration && review.itemOf(iteration)
    const nearest = item && (await review.analyzer.nearest(item))
    if (nearest === undefined) return NO_REFERENCE
    if (!isRecognised(nearest)) return { title: 'Design not recognised', isLast: true }
    const other = item?.exercise?.otherDesigns[nearest.design ?? '']
    if (other !== undefined) return { title: 'Like no reference', detail: other.idea }
    // Those that stand apart for the same reason are a group too.
    if (!nearest.reference) return { title: 'Like no reference', detail: nearest.reason }
    const { name } = nearest.reference
    return {
      title: `Like ${name}`,
      detail: item?.exercise?.designs[name.replace('ref/', '')]?.idea,
    }
  }
}
