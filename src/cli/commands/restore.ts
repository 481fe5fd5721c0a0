import { UserError } from '../../base/errors'
import { iterationOf, warnOfKnownFlaws } from '../../evaluate/target'
import { resolveTargets } from '../../resolve/resolve'
import { replaceSolution } from '../../workspace/replace'
import { type ConsentOptions, needConsent } from '../consent'
import type { JsonOption } from '../output'
import { reportReplaced } from '../report-replaced'

export async function run(
  first: string | undefined,
  second: string | undefined,
  options: JsonOption & ConsentOptions,
): Promise<void> {
  const {
    assignment,
    targets: [target],
  } = resolveTargets([first, second])
  if (target === undefined) {
    throw new UserError(
      `Restore which one? \`reprise history ${assignment.slug}\` lists your iterations.`,
    )
  }
  // The working copy counts as the user's own, and watch mode would run it at once.
  await needConsent([target], options, 'unconfined, as your working copy')
  warnOfKnownFlaws(target)
  const what = iterationOf(target) ? `iteration ${target.name}` : target.name
  const replaced = replaceSolution(assignment, target.raw, `Saved before restoring ${what}`)
  reportReplaced(assignment, replaced, what, options)
}
