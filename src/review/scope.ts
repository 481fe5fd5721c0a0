import { authorsOf, slugsOf } from '../workspace/history'
import { EXAMPLE, ME } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'

/** What a review covers. Whatever is left out stands for all. */
export interface Scope {
  readonly author?: string
  readonly slug?: string
}

/** One author's work on one exercise. */
export interface SolutionKey {
  readonly author: string
  readonly slug: string
}

export const isLearner = (author: string): boolean => author !== ME && author !== EXAMPLE

export function hasLearners(workspace: Workspace): boolean {
  return authorsOf(workspace).some((name) => isLearner(name) && slugsOf(workspace, name).length > 0)
}

/** The example is for an empty room. Once there are learners, it has to be asked for by name. */
export function solutionsIn(workspace: Workspace, scope: Scope): SolutionKey[] {
  const hidden = hasLearners(workspace) ? EXAMPLE : undefined
  return authorsOf(workspace)
    .filter((author) => (scope.author === undefined ? author !== hidden : author === scope.author))
    .flatMap((author) => slugsOf(workspace, author).map((slug) => ({ author, slug })))
    .filter(({ slug }) => slug === (scope.slug ?? slug))
}
