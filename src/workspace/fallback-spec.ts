import path from 'node:path'
import { nearest } from '../base/nearest'
import { type Notice, notice } from '../base/notice'
import type { Spec } from '../runner/job'
import { readHistory } from './history'
import { isTrusted, type Iteration, iterationName, ME } from './iteration'
import { ownSpecOf } from './iteration-files'

/**
 * For an iteration that came without a spec, of an exercise that is not in the track: the spec of
 * its author's nearest iteration, or else the user's own.
 */
export function fallbackSpecOf(iteration: Iteration): Spec | undefined {
  const { author, slug, number, folder } = iteration
  const workspace = { root: path.resolve(folder, '..', '..', '..', '..') }
  // Code that runs without asking must not bring someone else's with it.
  const isAllowed = (other: Iteration): boolean => isTrusted(other) || !isTrusted(iteration)
  const sourcesBy = (owner: string): Iteration[] =>
    readHistory(workspace, owner, slug).iterations.filter((each) => each.spec && isAllowed(each))
  const source = nearest(sourcesBy(author), number) ?? sourcesBy(ME).at(-1)
  const spec = source && ownSpecOf(source)
  return spec && { ...spec, notices: [fallbackNotice(iterationName(source))] }
}

export const fallbackNotice = (source: string | number): Notice =>
  notice('other-spec', `No spec came with this iteration, so that of iteration ${source} was used.`)
