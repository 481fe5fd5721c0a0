import { UserError } from '../base/user-error'
import type { Judge } from '../runner/runner'
import type { Verdict } from '../runner/verdict'
import { type Assignment, withoutOwnTests } from './assignment'
import { prepareGit } from './git'
import { ME, resultOf } from './iteration'
import { checkLimits } from './limits'
import { recordResult } from './results'
import { sameAsLatest, type Saved, saveIteration } from './save'
import { needWorkspace } from './workspace'

export interface Submission extends Saved {
  readonly verdict: Verdict
  readonly notices: readonly string[]
}

/** Saves the working copy as it was when it was judged, passing or not. */
export async function submit(
  assignment: Assignment,
  judge: Judge,
  note?: string,
): Promise<Submission> {
  const workspace = needWorkspace(assignment.workspace)
  const { candidate, spec, code } = withoutOwnTests(assignment.current())
  // Saved as the user's own, it would run unconfined from then on.
  if (!candidate.trusted) {
    throw new UserError("This is someone else's work. `reprise import` saves it under their name.")
  }
  checkLimits({ slug: assignment.slug, code, spec, note })
  const verdict = await judge.judge(spec, candidate)
  const result = spec.testFiles.length > 0 ? resultOf(verdict, spec) : undefined
  const draft = { author: ME, slug: assignment.slug, code, spec, result, note }
  const { iteration, isNew } = saveIteration(workspace, draft, (saved) => {
    // The same code under another kind of spec is another attempt.
    const duplicate = sameAsLatest(saved, draft)
    return spec.dialect === 'track' && duplicate?.spec ? undefined : duplicate
  })
  // The twin may have been saved without a verdict, or under an older spec.
  return {
    iteration: isNew || !result ? iteration : recordResult(workspace, iteration, result),
    isNew,
    verdict,
    notices: prepareGit(workspace),
  }
}
