import type { Checker } from '../runner/checker/checker'
import { type Candidate, jobFor, type Spec } from '../runner/job'
import type { Misuse } from '../track/probe'

/** For each misuse, whether the candidate's types make it a compile error. */
export async function rejectedMisuses(
  misuses: readonly Misuse[],
  spec: Spec,
  candidate: Candidate,
  checker: Checker,
): Promise<boolean[]> {
  if (misuses.length === 0) return []
  const files = Object.fromEntries(misuses.map(({ code }, index) => [`misuse-${index}.ts`, code]))
  const testFiles = Object.keys(files)
  const ending = await checker.check(jobFor({ ...spec, files, testFiles }, candidate))
  const errors = ending.kind === 'done' ? ending.result.typeErrors : []
  return testFiles.map((name) => errors.some(({ file }) => file === name))
}
