import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile, shownPath } from '../base/files'
import { notice } from '../base/notice'
import { readText } from '../base/source-text'
import { titleOf } from '../base/words'
import type { Assignment } from '../evaluate/assignment'
import { trackSpec } from '../evaluate/load-target'
import { createTarget, type Target } from '../evaluate/target'
import type { Spec } from '../runner/job'
import type { Exercise } from '../track/exercise'
import { findExercise } from '../track/track'
import { isFileWithin } from '../workspace/code'
import type { Workspace } from '../workspace/workspace'
import { type ExerciseFolder, readFolder, slugIn } from './folder'
import { withNamedExport } from './named-export'
import { otherTrackReason } from './search'
import { solutionIn } from './solution-file'
import { codeIn, type ReadOptions, specIn } from './spec'

/** The track's own repository keeps the parts of a README apart. */
const INSTRUCTION_PARTS = ['introduction', 'instructions', 'instructions.append']

function instructionsIn({ path: folder }: ExerciseFolder): string {
  const parts = isFile(path.join(folder, 'README.md'))
    ? ['README.md']
    : INSTRUCTION_PARTS.map((part) => `.docs/${part}.md`)
  const texts = parts
    .map((name) => path.join(folder, name))
    .filter((file) => isFileWithin(file, folder))
    .map((file) => readText(file))
  return texts.join('\n\n') || 'No instructions came with this folder.'
}

/** With `./` before a bare name, which could be taken for a slug, and in quotes if it needs them. */
function argumentFor({ path: folder }: ExerciseFolder): string {
  const shown = shownPath(folder)
  const place = shown.includes(path.sep) || shown.startsWith('.') ? shown : `.${path.sep}${shown}`
  return /^[\w./\\:-]+$/.test(place) ? place : `"${place}"`
}

/** The folder's spec. If it has none, that of `exercise`, which is ours for the same slug. */
export function specFor(folder: ExerciseFolder, exercise?: Exercise, options?: ReadOptions): Spec {
  const own = specIn(folder, options)
  if (exercise === undefined) return own
  if (own.testFiles.length > 0) return { ...own, renamed: exercise.renamed }
  const told = notice(
    'other-spec',
    "No spec came with this solution, so Reprise's own spec was used.",
  )
  return {
    ...trackSpec(exercise),
    isForeign: own.isForeign,
    notices: [...(own.notices ?? []), told],
  }
}

/** The folder's solution. Naming someone else's folder is consent to run it. */
export function folderTarget(folder: ExerciseFolder, exercise?: Exercise): Target {
  const target = createTarget({
    name: 'current',
    raw: codeIn(folder),
    folder: folder.path,
    spec: specFor(folder, exercise),
    trust: folder.otherAuthor === undefined ? 'full' : 'confined',
    origin: { kind: 'working-copy' },
  })
  const adapted = target.spec.dialect === 'track' ? withNamedExport(target, target.spec) : target
  if (adapted === target) return target
  const told = notice(
    'renamed',
    'This solution has a default export, as Exercism once asked. Make it a named export before you submit it.',
  )
  return { ...adapted, notices: [...adapted.notices, told] }
}

export function exercismAssignment(
  folder: ExerciseFolder,
  workspace: Workspace | undefined,
): Assignment {
  if (folder.otherTrack !== undefined) {
    throw new UserError(`${shownPath(folder.path)} ${otherTrackReason(folder)}.`)
  }
  const slug = slugIn(folder)
  // Watch mode outlives any one look at the folder.
  const now = (): ExerciseFolder => readFolder(folder.path, slug) ?? folder
  const [exercise, argument] = [findExercise(slug, workspace?.root), argumentFor(folder)]

  return {
    slug,
    title: titleOf(slug),
    exercise,
    workspace,
    solutionFile: path.join(folder.path, solutionIn(folder)),
    isExternal: true,
    argument,
    instructions: () => instructionsIn(folder),
    spec: () => specFor(now(), exercise, { alone: true }),
    current: () => folderTarget(now(), exercise),
  }
}
