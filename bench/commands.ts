import { inTurns, type Measurement, ratio } from './measurement'
import {
  solvedFolder,
  editClock,
  editSolution,
  node,
  plainJest,
  REPRISE,
  TIMED_EXERCISES,
} from './workspace'

export async function measureTest(): Promise<Measurement[]> {
  const measurements: Measurement[] = []
  for (const slug of TIMED_EXERCISES) {
    const folder = solvedFolder(slug)
    const [ours = NaN, jest = NaN] = await inTurns(9, [
      () => (editSolution(folder, slug), node(folder, REPRISE, 'test')),
      () => plainJest(folder),
    ])
    measurements.push(ratio(`${slug}: reprise test, against jest`, ours, jest, 0.4))
  }
  return measurements
}

export async function measureStartUp(): Promise<Measurement[]> {
  const folder = solvedFolder()
  node(folder, REPRISE, 'submit')
  const commands = ['list', 'hint', '--help']
  const [empty = NaN, ...times] = await inTurns(51, [
    () => node(folder, '-e', ''),
    ...commands.map((command) => () => node(folder, REPRISE, command)),
  ])
  return commands.map((command, index) =>
    ratio(`reprise ${command}, against an empty process`, times[index] ?? NaN, empty, 2.5),
  )
}

export async function measureCompare(): Promise<Measurement[]> {
  const folder = solvedFolder()
  const compare = (...flags: string[]): string =>
    node(folder, REPRISE, 'compare', 'ref/1', 'ref/2', 'ref/3', 'ref/4', ...flags)
  const withOwn = (...flags: string[]): string => (
    editClock(folder),
    node(folder, REPRISE, 'compare', ...flags)
  )
  const [quick = NaN, full = NaN, ownQuick = NaN, ownFull = NaN, first = NaN, jest = NaN] =
    await inTurns(3, [
      () => compare('--no-cost'),
      () => compare(),
      () => withOwn('--no-cost'),
      () => withOwn(),
      () => compare('--fresh'),
      () => [1, 2, 3, 4].forEach(() => plainJest(folder)),
    ])
  return [
    ratio('compare --no-cost, against four jest runs', quick, jest, 0.2),
    ratio('compare, against four jest runs', full, jest, 0.8),
    ratio('compare --no-cost with a new solution too', ownQuick, jest, 0.2),
    ratio('compare with a new solution too', ownFull, jest, 0.8),
    ratio('compare, with nothing to reuse', first, jest, 2),
  ]
}

/** The median of a sample, from which the time of many runs is estimated. */
export async function plainJestSeconds(): Promise<number> {
  const folder = solvedFolder()
  const [seconds = NaN] = await inTurns(7, [() => plainJest(folder)])
  return seconds
}
