import os from 'node:os'
import { Judge, type JudgeOptions } from './runner'

/** A judge has two processes of about 250 MB, so even a large machine gets only a few. */
const MAX_JUDGES = 4
/** Starting a judge takes about as long as this many warm verdicts. */
const ITEMS_PER_JUDGE = 6

export function laneCount(): number {
  return Math.min(os.availableParallelism(), MAX_JUDGES)
}

/** `map`, with at most `lanes` items in progress. `work` is told which lane it is in. */
export async function mapInLanes<Item, Result>(
  items: readonly Item[],
  lanes: number,
  work: (item: Item, lane: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const waiting = items.entries()
  const drive = async (_: unknown, lane: number): Promise<void> => {
    // Every lane takes from the same iterator.
    for (const [index, item] of waiting) results[index] = await work(item, lane)
  }
  await Promise.all(Array.from({ length: lanes }, drive))
  return results
}

/**
 * Works through many items with a judge on each core, and gives the results in order. One that
 * hangs holds up only its own judge. Read each item's files inside `work`, to keep memory level.
 */
export async function judgeEach<Item, Result>(
  items: readonly Item[],
  options: JudgeOptions & { readonly lanes?: number },
  work: (item: Item, judge: Judge) => Promise<Result>,
): Promise<Result[]> {
  const lanes = options.lanes ?? Math.min(laneCount(), Math.ceil(items.length / ITEMS_PER_JUDGE))
  const judges: Judge[] = []
  try {
    return await mapInLanes(items, lanes, (item, lane) =>
      work(item, (judges[lane] ??= new Judge(options))),
    )
  } finally {
    judges.forEach((judge) => judge.close())
  }
}
