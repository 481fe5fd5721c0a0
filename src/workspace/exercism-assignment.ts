import path from 'node:path'
import { isFile, shownPath } from '../base/files'
import { readText } from '../base/source-text'
import { UserError } from '../base/user-error'
import { titleOf } from '../base/words'
import { type ExerciseFolder, readFolder, slugIn } from '../exercism/folder'
import { otherTrackReason } from '../exercism/search'
import { findExercise } from '../track/track'
import type { Assignment, Entry } from './assignment'
import { candidateFrom, isFileWithin } from './code'
import { solutionIn } from '../exercism/solution-file'
import { codeIn, specIn } from '../exercism/spec'
import type { Workspace } from './workspace'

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

/** The folder's solution, with the folder's spec. */
export function folderEntry(folder: ExerciseFolder): Entry {
  const code = codeIn(folder)
  const candidate = candidateFrom('current', code, folder.path, folder.otherAuthor === undefined)
  return { candidate, spec: specIn(folder), code }
}

export function exercismAssignment(
  folder: ExerciseFolder,
  workspace: Workspace | undefined,
): Assignment {
  if (folder.otherTrack !== undefined) {
    throw new UserError(`${shownPath(folder.path)} ${otherTrackReason(folder)}.`)
  }
  const slug = slugIn(folder)
  // Watch mode outlives any one reading of the folder.
  const now = (): ExerciseFolder => readFolder(folder.path, slug) ?? folder
  const [exercise, argument] = [findExercise(slug, workspace?.root), argumentFor(folder)]

  function current(): Entry {
    const entry = folderEntry(now())
    if (exercise === undefined || entry.spec.testFiles.length > 0) return entry
    const offer = `\`reprise compare ${argument}\` runs the spec that Reprise has for ${slug}.`
    const notices = [...(entry.candidate.notices ?? []), offer]
    return { ...entry, candidate: { ...entry.candidate, notices } }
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
