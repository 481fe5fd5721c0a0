import { execFileSync } from 'node:child_process'

/** One line of the benchmark's report. */
export interface Measurement {
  readonly name: string
  /** What was measured, in words: "0.14 s against 0.52 s". */
  readonly figures: string
  readonly value: number
  readonly unit: '×' | ' MB' | ' ms'
  /** The most that `value` may be. */
  readonly target?: number
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return sorted[Math.floor(sorted.length / 2)] ?? NaN
}

export function ratio(name: string, ours: number, theirs: number, target?: number): Measurement {
  const figures = `${ours.toPrecision(3)} s against ${theirs.toPrecision(3)} s`
  return { name, figures, value: ours / theirs, unit: '×', target }
}

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now()
  await work()
  return (performance.now() - start) / 1000
}

/** The median time of each job. They take turns, so that a busy spell hits them all. */
export async function inTurns(rounds: number, jobs: readonly (() => unknown)[]): Promise<number[]> {
  const times = jobs.map((): number[] => [])
  for (let round = 0; round <= rounds; round++) {
    for (const [index, job] of jobs.entries()) times[index]?.push(await secondsOf(job))
  }
  // The first round fills the caches.
  return times.map((each) => median(each.slice(1)))
}

/** The resident memory of a process and all that it started. */
export function megabytesOf(ancestor: number): number {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
  const processes = table
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number))
  const kilobytes = (root: number): number =>
    processes.reduce(
      (sum, [pid = 0, parent, rss = 0]) =>
        sum + (pid === root ? rss : parent === root ? kilobytes(pid) : 0),
      0,
    )
  return kilobytes(ancestor) / 1024
}
