import path from 'node:path'
import { nearest } from '../base/nearest'
import type { Spec } from '../runner/job'
import { readHistory } from './history'
import { isTrusted, type Iteration, iterationName, ME } from './iteration'
import { ownSpecOf } from './iteration-files'

/**
 * For an iteration that came without a spec, of an exercise that is not in the track: the spec of
 * its author's nearest iteration, or else the user's own.
 */
export function borrowedSpecOf(iteration: Iteration): Spec | undefined {
  const { author, slug, number, folder } = iteration
  const workspace = { root: path.resolve(folder, '..', '..', '..', '..') }
  // Code that runs without asking must not bring someone else's with it.
  const mayLend = (other: Iteration): boolean => isTrusted(other) || !isTrusted(iteration)
  const lendersBy = (owner: string): Iteration[] =>
    readHistory(workspace, owner, slug).iterations.filter((each) => each.spec && mayLend(each))
  const lender = nearest(lendersBy(author), number) ?? lendersBy(ME).at(-1)
  const spec = lender && ownSpecOf(lender)
  return spec && { ...spec, notices: [loanNotice(iterationName(lender))] }
}

export const loanNotice = (lender: string | number): string =>
  `No spec came with this iteration, so that of iteration ${lender} was used.`
