import type { Target } from '../evaluate/target'
import type { Checker } from '../runner/checker/checker'
import { jobFor } from '../runner/job'
import type { Misuse } from '../track/probe'

/** For each misuse, whether the candidate's types make it a compile error. */
export async function rejectedMisuses(
  misuses: readonly Misuse[],
  { spec, code }: Target,
  checker: Checker,
): Promise<boolean[]> {
  if (misuses.length === 0) return []
  const files = Object.fromEntries(misuses.map((each, index) => [`misuse-${index}.ts`, each.code]))
  const testFiles = Object.keys(files)
  const outcome = await checker.check(
    jobFor({ ...spec, files, testFiles, specTypeErrors: 'fail' }, code),
  )
  const errors = outcome.kind === 'done' ? outcome.result.typeErrors : []
  return testFiles.map((name) => errors.some(({ file }) => file === name))
}

/** The lines of a misuse that are worth showing. */
export const withoutImports = (code: string): string =>
  code.replace(/^import[^]*?from .*\n/gm, '').trim()
