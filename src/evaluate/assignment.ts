import path from 'node:path'
import { type Exercise, exerciseText, solutionName } from '../track/exercise'
import type { WorkingCopy } from '../workspace/working-copy'
import { needWorkspace, solutionFolder, type Workspace } from '../workspace/workspace'
import type { Target } from './target'
import { trackSpec, workingCopyTarget } from './load-target'

/** What `<exercise>` names on the command line: something to work on, wherever it is. */
export interface Assignment extends WorkingCopy {
  readonly title: string
  /** How to name it in a command, where the slug would mean something else. */
  readonly argument?: string
  /** Markdown */
  instructions(): string
  /** The working copy, read anew on every call. */
  current(): Target
}

/** One of many solutions in a folder. Its files are read only when it is its turn. */
export interface CollectionItem {
  readonly exercise: string
  readonly folder: string
  readonly iteration: number | undefined
  readonly author: string | undefined
  /** `file` names another file to test in place of the solution, such as `.meta/proof.ci.ts`. */
  target(file?: string): Target
}

/** What `<exercise>` names if it is a folder of exercises, which only `reprise test` takes. */
export interface Collection {
  readonly items: readonly CollectionItem[]
  /** The folders among them that cannot be run. `reason` goes on from "it". */
  readonly skipped: readonly { readonly path: string; readonly reason: string }[]
}

export function trackAssignment(exercise: Exercise, workspace: Workspace | undefined): Assignment {
  const { slug, title } = exercise
  return {
    slug,
    title,
    exercise,
    workspace,
    solutionFile: path.join(
      solutionFolder(workspace ?? { root: process.cwd() }, slug),
      solutionName(slug),
    ),
    isExternal: false,
    instructions: () => exerciseText(exercise, 'README.md'),
    spec: () => trackSpec(exercise),
    current: () => workingCopyTarget(needWorkspace(workspace), exercise),
  }
}
