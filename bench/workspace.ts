import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

// The bundle lies one folder below the project, as this file does.
export const PROJECT: string = path.resolve(__dirname, '..')
export const REPRISE: string = path.join(PROJECT, 'bin', 'reprise.js')
export const JEST: string = path.join(PROJECT, 'node_modules', 'jest', 'bin', 'jest.js')

/** Clock, and the two whose specs take longest to run. */
export const TIMED_EXERCISES: readonly string[] = ['clock', 'bowling', 'wordy']

export const clockReference = (id: string): string =>
  fs.readFileSync(path.join(PROJECT, 'exercises', 'clock', 'iterations', `${id}.ts`), 'utf8')

const SOLUTION = clockReference('3-single-minutes')

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'reprise-bench-')))
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }))

export function temporaryFolder(): string {
  return fs.mkdtempSync(scratch + path.sep)
}

/** A time means nothing if the command failed, so that throws. */
export function node(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}\n${stdout}${stderr}`)
  return stdout
}

let edits = 0

/** A right Clock whose code differs from every earlier one, so that no cache can answer. */
export function editClock(folder: string): void {
  const days = `MINUTES_PER_DAY * ${++edits}`
  fs.writeFileSync(
    path.join(folder, 'clock.ts'),
    SOLUTION.replace('modulo(total,', `modulo(total + ${days},`),
  )
}

/** As `editClock`, for any exercise: its last reference, with one more statement that does nothing. */
export function editSolution(folder: string, slug: string): void {
  if (slug === 'clock') return editClock(folder)
  const references = path.join(PROJECT, 'exercises', slug, 'iterations')
  const last = fs.readdirSync(references).findLast((name) => name.endsWith('.ts')) ?? ''
  const code = fs.readFileSync(path.join(references, last), 'utf8')
  const edited = code.replace(/\n( +)return /, `\n$1void ${++edits}\n$1return `)
  if (edited === code) throw new Error(`${last} has no line that starts with return`)
  fs.writeFileSync(path.join(folder, `${slug}.ts`), edited)
}

/** Makes a workspace with one exercise solved, and returns the solution's folder. */
export function solvedFolder(slug = 'clock'): string {
  const root = temporaryFolder()
  node(root, REPRISE, 'init')
  node(root, REPRISE, 'start', slug)
  const folder = path.join(root, 'solutions', slug)
  editSolution(folder, slug)
  return folder
}

/** One plain `jest` with ts-jest's diagnostics, after an edit. */
export function plainJest(folder: string): void {
  editSolution(folder, path.basename(folder))
  node(folder, JEST)
}
