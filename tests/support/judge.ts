import path from 'node:path'
import { trackSpec } from '../../src/evaluate/targets'
import { readExercise } from '../../src/track/exercise'
import { PROJECT } from './workspace'

export const clock = readExercise(path.join(PROJECT, 'exercises', 'clock'))
export const clockSpec = trackSpec(clock)

export function candidateOf(code: string, name = 'candidate', helpers = {}): Candidate {
  return {
    name,
    entry: 'solution.ts',
    files: { 'solution.ts': code, ...helpers },
    folder: process.cwd(),
    trusted: true,
  }
}

/** A spec of a few lines, which imports from './solution'. */
export function specOf(text: string) {
  const files = { 'solution.spec.ts': text }
  return {
    dialect: 'track',
    solution: 'solution.ts',
    testFiles: Object.keys(files),
    files,
    folder: process.cwd(),
  } as const
}

/** One warm judge for a whole test file. */
export function sharedJudge(options?: JudgeOptions): Judge {
  const judge = new Judge(options)
  afterAll(() => judge.close())
  return judge
}
