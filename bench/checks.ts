// The checks that a contributor waits for.
import { inTurns, type Measurement, ratio, secondsOf } from './measurement'
import { solvedFolder, editClock, JEST, node, PROJECT, REPRISE } from './workspace'

export async function measureChecks(): Promise<Measurement[]> {
  const folder = solvedFolder()
  const [unit = NaN, test = NaN] = await inTurns(3, [
    () => node(PROJECT, JEST, '--config', 'tests/unit/jest.config.js'),
    () => (editClock(folder), node(folder, REPRISE, 'test')),
  ])
  const first = await secondsOf(() => node(PROJECT, REPRISE, 'verify', '--fresh'))
  const second = await secondsOf(() => node(PROJECT, REPRISE, 'verify'))
  return [
    ratio('npm run test:unit, against reprise test', unit, test, 20),
    ratio('a second verify, against the first', second, first, 0.2),
  ]
}
