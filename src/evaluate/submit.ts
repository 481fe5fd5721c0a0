import { ToolError, UserError } from '../base/errors'
import type { Notice } from '../base/notice'
import type { Verdict } from '../runner/verdict'
import { prepareGit } from '../workspace/git'
import { readHistory } from '../workspace/history'
import { ME } from '../workspace/owners'
import {
  isStoredWithCode,
  sameAsAny,
  sameAsLatest,
  type Saved,
  saveIteration,
} from '../workspace/save'
import { needWorkspace } from '../workspace/workspace'
import type { Assignment } from './assignment'
import type { Evaluator } from './evaluator'
import { recordVerdict } from './record'
import { type Target, withoutOwnTests } from './target'

export interface Submission extends Saved {
  readonly verdict: Verdict
  /** Of saving. The verdict has its own. */
  readonly notices: readonly Notice[]
}

function save(assignment: Assignment, target: Target, note: string | undefined): Saved {
  const { slug, exercise } = assignment
  const workspace = needWorkspace(assignment.workspace)
  // Saved as the user's own, it would run unconfined from then on.
  if (target.trust !== 'full') {
    throw new UserError("This is someone else's work. `reprise import` saves it under their name.")
  }
  const draft = { author: ME, slug, code: target.raw, spec: target.spec, note }
  return saveIteration(workspace, draft, (iterations) => {
    // Under the track's spec and under one that came with it, the same code is two attempts.
    const duplicate = sameAsLatest(iterations, draft)
    return exercise && Boolean(duplicate?.spec) !== isStoredWithCode(target.spec)
      ? undefined
      : duplicate
  })
}

/** Saves code that has just passed, without running it again. Nothing, if that pass is saved already. */
export function savePass(
  assignment: Assignment,
  passed: Target,
  verdict: Verdict,
  note?: string,
): Saved | undefined {
  const workspace = needWorkspace(assignment.workspace)
  const target = withoutOwnTests(passed)
  const { iterations } = readHistory(workspace, ME, assignment.slug)
  const passing = iterations.filter(({ result, spec }) => result?.status === 'pass' && !spec)
  if (sameAsAny(passing, { author: ME, slug: assignment.slug, code: target.raw })) return undefined
  const saved = save(assignment, target, note)
  recordVerdict(
    { ...target, origin: { kind: 'submission', workspace, ...saved } },
    { ...verdict, tests: verdict.tests.filter(({ own }) => !own) },
  )
  return saved
}

/** Saves the working copy, passing or not. It is saved first, so a run that fails loses nothing. */
export async function submit(
  assignment: Assignment,
  evaluator: Evaluator,
  note?: string,
): Promise<Submission> {
  const workspace = needWorkspace(assignment.workspace)
  const target = withoutOwnTests(assignment.current())
  const saved = save(assignment, target, note)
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
