import { ToolError, UserError } from '../base/errors'
import type { Notice } from '../base/notice'
import type { Verdict } from '../runner/verdict'
import { prepareGit } from '../workspace/git'
import { ME } from '../workspace/owners'
import { isStoredWithCode, sameAsLatest, type Saved, saveIteration } from '../workspace/save'
import { needWorkspace } from '../workspace/workspace'
import type { Assignment } from './assignment'
import type { Evaluator } from './evaluator'
import { withoutOwnTests } from './target'

export interface Submission extends Saved {
  readonly verdict: Verdict
  /** Of saving. The verdict has its own. */
  readonly notices: readonly Notice[]
}

/** Saves the working copy, passing or not. It is saved first, so a run that fails loses nothing. */
export async function submit(
  assignment: Assignment,
  evaluator: Evaluator,
  note?: string,
): Promise<Submission> {
  const { slug, exercise } = assignment
  const workspace = needWorkspace(assignment.workspace)
  const target = withoutOwnTests(assignment.current())
  // Saved as the user's own, it would run unconfined from then on.
  if (target.trust !== 'full') {
    throw new UserError("This is someone else's work. `reprise import` saves it under their name.")
  }
  const draft = { author: ME, slug, code: target.raw, spec: target.spec, note }
  const saved = saveIteration(workspace, draft, (iterations) => {
    // Under the track's spec and under one that came with it, the same code is two attempts.
    const duplicate = sameAsLatest(iterations, draft)
    return exercise && Boolean(duplicate?.spec) !== isStoredWithCode(target.spec)
      ? undefined
      : duplicate
  })
  try {
    const verdict = await evaluator.evaluate({
      ...target,
      origin: { kind: 'submission', workspace, ...saved },
    })
    return { ...saved, verdict, notices: prepareGit(workspace) }
  } catch (error) {
    if (!(error instanceof ToolError) || !saved.isNew) throw error
    throw new ToolError(
      `Iteration ${saved.iteration.number} is saved, without a verdict. Submit again to give it one.\n${error.message}`,
    )
  }
}
