import { errorMessage, isExpected } from '../base/errors'
import { notice } from '../base/notice'
import { warn } from '../base/warnings'
import type { Assignment } from '../evaluate/assignment'
import { iterationOf, type Target } from '../evaluate/target'
import {
  addChallengeRecord,
  type ChallengeRecord,
  readChallengeRecords,
} from '../workspace/challenge-records'
import { hashOfCode } from '../workspace/code'
import { readHistory } from '../workspace/history'
import { codeOf } from '../workspace/iteration-files'
import { ME } from '../workspace/owners'
import type { ChallengeResult } from './check'

export function idsOf(results: readonly ChallengeResult[]): Pick<ChallengeRecord, 'met' | 'open'> {
  const idsWith = (wanted: ChallengeResult['status']): string[] =>
    results.filter(({ status, isUnsure }) => status === wanted && !isUnsure).map(({ id }) => id)
  return { met: idsWith('met'), open: idsWith('open') }
}

/** References and other files are nobody's progress, so only iterations and the working copy count. */
export function recordChallenges(
  { workspace, slug }: Pick<Assignment, 'workspace' | 'slug'>,
  target: Target,
  results: readonly ChallengeResult[],
): void {
  const iteration = iterationOf(target)
  if (workspace === undefined || (!iteration && target.origin.kind !== 'working-copy')) return
  const solution = { author: iteration?.author ?? ME, slug }
  const record = { codeHash: hashOfCode(target.raw), ...idsOf(results) }

  // A record for every save would be thousands of files.
  const isWorthKeeping = (): boolean => {
    const known = readChallengeRecords(workspace, solution).flatMap(({ met }) => met)
    const latest = readHistory(workspace, ME, slug).iterations.at(-1)
    return (
      record.met.some((id) => !known.includes(id)) ||
      (latest !== undefined && hashOfCode(codeOf(latest)) === record.codeHash)
    )
  }
  try {
    if (iteration || isWorthKeeping()) addChallengeRecord(workspace, solution, record)
  } catch (error) {
    // The results are still worth showing.
    if (!isExpected(error)) throw error
    warn(
      notice(
        'left-out',
        `The challenges that are met could not be recorded. ${errorMessage(error)}`,
      ),
    )
  }
}
