import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { packageVersion } from '../src/base/installation'
import { type Measurement, median, ratio } from './measurement'
import { repriseWatcher, Watcher } from './watcher'
import {
  solvedFolder,
  editSolution,
  JEST,
  PROJECT,
  REPRISE,
  temporaryFolder,
  TIMED_EXERCISES,
} from './workspace'

const SAVES = 21
const PAUSE_MS = 500
/** Long enough for advice to be under way when the next save comes. */
const ADVICE_PAUSE_MS = 1200

/** vitest is no dependency of ours, so it is installed for the occasion. */
function vitestFolder(slug: string): string {
  const folder = path.join(temporaryFolder(), slug)
  fs.mkdirSync(folder)
  const ours = ['fast-check', 'expect-type'].map(
    (name) => `${name}@${packageVersion(path.join(PROJECT, 'node_modules', name))}`,
  )
  fs.writeFileSync(path.join(folder, 'package.json'), '{}')
  execSync(`npm install --no-audit --no-fund vitest@4 ${ours.join(' ')}`, {
    cwd: folder,
    stdio: 'ignore',
  })
  const spec = `${slug}.spec.ts`
  fs.copyFileSync(path.join(PROJECT, 'exercises', slug, spec), path.join(folder, spec))
  editSolution(folder, slug)
  return folder
}

async function medianSaves(watcher: Watcher, ...pauses: number[]): Promise<number[]> {
  try {
    await watcher.verdict()
    const medians: number[] = []
    for (const pause of pauses) medians.push(median(await watcher.timeSaves(SAVES, pause)))
    return medians
  } finally {
    watcher.close()
  }
}

async function measureSaves(slug: string): Promise<Measurement[]> {
  const vitestArgs = [path.join('node_modules', 'vitest', 'vitest.mjs'), '--watch', '--globals']
  const [vitest = NaN] = await medianSaves(
    new Watcher(vitestFolder(slug), vitestArgs, () => /PASS +Waiting/),
    PAUSE_MS,
  )
  const watcher = repriseWatcher(solvedFolder(slug), REPRISE)
  const [ours = NaN, duringAdvice = NaN] = await medianSaves(
    watcher,
    PAUSE_MS,
    ...(slug === 'clock' ? [ADVICE_PAUSE_MS] : []),
  )
  const measurement = ratio(`${slug}: save to verdict, against vitest --watch`, ours, vitest, 0.2)
  if (slug !== 'clock') return [measurement]

  const [jest = NaN] = await medianSaves(
    new Watcher(solvedFolder(), [JEST, '--watchAll'], () => /Tests: +\d+ passed[^]*Ran all/),
    PAUSE_MS,
  )
  return [
    measurement,
    ratio('the same, against jest --watchAll', ours, jest, 0.15),
    ratio('a save while advice is running, against vitest', duringAdvice, vitest, 0.5),
  ]
}

export async function measureLoop(): Promise<Measurement[]> {
  const measurements: Measurement[] = []
  for (const slug of TIMED_EXERCISES) measurements.push(...(await measureSaves(slug)))
  return measurements
}

export async function measureMemory(): Promise<Measurement[]> {
  const watcher = repriseWatcher(solvedFolder(), REPRISE)
  const readings: number[] = []
  try {
    await watcher.verdict()
    while (readings.length < 200) {
      await watcher.timeSaves(1, 50)
      readings.push(watcher.megabytes())
    }
    // After the last save comes the advice, which is a process too.
    for (let look = 0; look < 30; look++)
      readings.push(await sleep(200).then(() => watcher.megabytes()))
  } finally {
    watcher.close()
  }
  const [early = NaN, late = NaN] = [readings.slice(50, 125), readings.slice(125, 200)].map(median)
  return [
    {
      name: 'memory of all processes over 200 saves, at its peak',
      figures: `${readings[199]?.toFixed(0)} MB after the last save`,
      value: Math.max(...readings),
      unit: ' MB',
      target: 800,
    },
    {
      name: 'memory in saves 126 to 200, against 51 to 125',
      figures: `${late.toFixed(0)} MB against ${early.toFixed(0)} MB`,
      value: late / early,
      unit: '×',
      target: 1.1,
    },
  ]
}
