import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Measurement, median, ratio } from './measurement'
import { repriseWatcher } from './watcher'
import { solvedFolder, clockReference, REPRISE } from './workspace'

const SAVES = 11
const PAUSE_MS = 2000

/** For each kind of check: a Clock for which it is the first open challenge, and its evidence. */
const CASES: readonly (readonly [kind: string, code: string, evidence: RegExp])[] = [
  ['a finding', clockReference('2-euclidean-remainder'), /turns your/],
  [
    'a design',
    clockReference('2-euclidean-remainder').replace(
      /this\.setTo\(this\.hours, (.*)\)\n\s*return this/,
      'return new Clock(this.hours, $1)',
    ),
    /Now your code keeps/,
  ],
  ['extra tests', clockReference('3-single-minutes'), /extra test fails/],
]

/** The median seconds from a save to its verdict, and to the challenge's evidence. */
async function medianTimes(code: string, evidence: RegExp): Promise<number[]> {
  const folder = solvedFolder()
  let edits = 0
  const save = (): void =>
    fs.writeFileSync(
      path.join(folder, 'clock.ts'),
      code.replace('.padStart(2,', `.padStart(2 + 0 * ${++edits},`),
    )
  save()
  const watcher = repriseWatcher(folder, REPRISE)
  try {
    await watcher.verdict()
    await watcher.shows(/challenges met[^]*(actionable|celebratory)/)
    const times: number[][] = []
    while (times.length < SAVES) {
      await sleep(PAUSE_MS)
      times.push(await watcher.timeSave(save, new RegExp(`Checking…[^]*${evidence.source}`)))
    }
    return [0, 1].map((index) => median(times.map((pair) => pair[index] ?? NaN)))
  } finally {
    watcher.close()
  }
}

export async function measureChallenge(): Promise<Measurement[]> {
  const measurements: Measurement[] = []
  for (const [kind, code, evidence] of CASES) {
    const [verdict = NaN, challenge = NaN] = await medianTimes(code, evidence)
    measurements.push(
      ratio(`save to a challenge on ${kind}, against save to verdict`, challenge, verdict, 3),
    )
  }
  return measurements
}
