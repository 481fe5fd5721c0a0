import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile, shownPath } from '../base/files'
import { notice } from '../base/notice'
import { readText } from '../base/source-text'
import { titleOf } from '../base/words'
import type { Assignment } from '../evaluate/assignment'
import { createTarget, type Target } from '../evaluate/target'
import { findExercise } from '../track/track'
import { isFileWithin } from '../workspace/code'
import type { Workspace } from '../workspace/workspace'
import { type ExerciseFolder, readFolder, slugIn } from './folder'
import { otherTrackReason } from './search'
import { solutionIn } from './solution-file'
import { codeIn, specIn } from './spec'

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

/** The folder's solution, with the folder's spec. Naming someone else's folder is consent to run it. */
export function folderTarget(folder: ExerciseFolder): Target {
  return createTarget({
    name: 'current',
    raw: codeIn(folder),
    folder: folder.path,
    spec: specIn(folder),
    trust: folder.otherAuthor === undefined ? 'full' : 'confined',
    origin: { kind: 'working-copy' },
  })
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

  function current(): Target {
    const target = folderTarget(now())
    if (exercise === undefined || target.spec.testFiles.length > 0) return target
    const offer = `\`reprise compare ${argument}\` runs the spec that Reprise has for ${slug}.`
    return { ...target, notices: [...target.notices, notice('other-spec', offer)] }
  }

  return {
    slug,
    title: titleOf(slug),
    exercise,
    workspace,
    solutionFile: path.join(folder.path, solutionIn(folder)),
    isExternal: true,
    argument,
    instructions: () => instructionsIn(folder),
    spec: () => specIn(now(), { alone: true }),
    current,
  }
}
