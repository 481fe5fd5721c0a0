import { notice, type Notice } from '../base/notice'
import type { Verdict } from '../runner/verdict'
import { type Iteration, iterationName, type Result, resultOf } from '../workspace/iteration'
import { EXAMPLE, ME } from '../workspace/owners'
import { readResults, recordResult } from '../workspace/results'
import type { ResultKind } from '../workspace/revisions'
import type { Target } from './target'

/** Whether the same code has run to its end under the same spec. Someone else's word is not enough. */
function hasFinishedBefore(
  { author, folder, copies, files }: Iteration,
  { specHash }: Result,
  kind: ResultKind,
): boolean {
  const { result } = readResults([...copies, folder], files, kind)
  if (result === undefined || result.status === 'timeout') return false
  return (result.specHash ?? specHash) === specHash && (!result.claimed || author === ME)
}

/** Stores the verdict of a submission or a review with its iteration. Returns what the user should know. */
export function recordVerdict({ origin, spec }: Target, verdict: Verdict): Notice[] {
  if (origin.kind !== 'submission' && origin.kind !== 'review') return []
  const { workspace, iteration } = origin
  // The example's files belong to the project, and a change there would trip `git pull`.
  if (verdict.kind === 'no-spec' || iteration.author === EXAMPLE) return []

  const result = resultOf(verdict, spec)
  const kind = iteration.spec && spec.dialect === 'track' ? 'track-result' : 'result'
  // A short --timeout, or a busy machine, must not undo a pass.
  if (verdict.status === 'timeout' && hasFinishedBefore(iteration, result, kind)) {
    const name = iterationName(iteration)
    return [
      notice(
        'result-kept',
        `Iteration ${name} keeps its earlier verdict, because the same code finished then.`,
      ),
    ]
  }
  recordResult(workspace, iteration, result, {
    isNew: origin.kind === 'submission' && origin.isNew,
    kind,
  })
  return []
}
