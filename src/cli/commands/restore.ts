import { UserError } from '../../base/user-error'
import { resolveCandidate } from '../../workspace/candidates'
import { replaceSolution } from '../../workspace/replace'
import { chooseWithCandidates } from '../choose-assignment'
import { type ConsentOptions, needConsent } from '../consent'
import type { JsonOption } from '../output'
import { reportReplaced } from '../report-replaced'

export async function run(
  first: string | undefined,
  second: string | undefined,
  options: JsonOption & ConsentOptions,
): Promise<void> {
  const { assignment, names } = await chooseWithCandidates([first, second])
  if (names[0] === undefined) {
    throw new UserError(
      `Restore which one? \`reprise history ${assignment.slug}\` lists your iterations.`,
    )
  }
  const entry = resolveCandidate(assignment, names[0])
  // The working copy counts as the user's own, and watch mode would run it at once.
  await needConsent([entry], options, 'unconfined, as your working copy')
  const what = entry.iteration ? `iteration ${entry.candidate.name}` : entry.candidate.name
  const replaced = replaceSolution(assignment, entry.code, `Saved before restoring ${what}`)
  reportReplaced(assignment, replaced, what, options)
}
