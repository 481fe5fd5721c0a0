// solutions/<slug>/: the learner's file, and our copies of the instructions and the spec.
import path from 'node:path'
import * as v from 'valibot'
import { UserError } from '../base/errors'
import { isFile, shownPath } from '../base/files'
import { fingerprint } from '../base/hash'
import { jsonText, NewerFormatError, readJson } from '../base/json-file'
import { type Notice, notice } from '../base/notice'
import { readTextQuietly } from '../base/source-text'
import type { Spec } from '../runner/job'
import { type Exercise, exerciseText, solutionName, specName } from '../track/exercise'
import { createFile, keepCopy, replaceFile } from './atomic'
import { provideEditorSettings, provideTooling } from './tooling'
import { solutionFolder, type Workspace } from './workspace'

/** The file that a learner edits, and what is known of its exercise. */
export interface WorkingCopy {
  readonly slug: string
  /** Our exercise with this slug, if there is one. */
  readonly exercise: Exercise | undefined
  readonly workspace: Workspace | undefined
  /** It may not exist yet. */
  readonly solutionFile: string
  /** It is in a folder that is not ours, where nothing may be written. */
  readonly isExternal: boolean
  spec(): Spec
}

const COPIES_FORMAT = 1
const COPIES_FILE = '.copies.json'

/** Each copy as it was laid out, which tells an edited copy from an outdated one. */
const copiesSchema = v.object({
  format: v.literal(COPIES_FORMAT),
  hashes: v.record(v.string(), v.string()),
})

function readHashes(folder: string): Record<string, string> {
  try {
    return readJson(path.join(folder, COPIES_FILE), copiesSchema, COPIES_FORMAT).hashes
  } catch (error) {
    if (error instanceof NewerFormatError || !(error instanceof UserError)) throw error
    // Then any copy that differs counts as edited, and is kept.
    return {}
  }
}

/** The text of a copy. One that is too large or unreadable is surely not ours. */
export function copyText(file: string): string | undefined {
  try {
    return readTextQuietly(file)
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

/**
 * Brings the copies up to date, and returns what the learner should know. An edited copy stays
 * until the track's own changes or `discardEdits` is set, and is saved before it goes.
 */
export function refreshCopies(
  workspace: Workspace,
  exercise: Exercise,
  discardEdits = false,
): Notice[] {
  const folder = solutionFolder(workspace, exercise.slug)
  const before = readHashes(folder)
  const hashes: Record<string, string> = {}
  const notices: Notice[] = []
  for (const name of ['README.md', specName(exercise.slug)]) {
    const file = path.join(folder, name)
    const text = exerciseText(exercise, name)
    hashes[name] = fingerprint(text)
    const copy = createFile(file, text) ? text : copyText(file)
    if (copy === text) continue

    const isOutdated = before[name] !== hashes[name]
    if (isOutdated || discardEdits) {
      const isEdited = isFile(file) && before[name] !== fingerprint(copy ?? null)
      const kept = isEdited ? ` Your copy is in ${shownPath(keepCopy(file))}.` : ''
      replaceFile(file, text)
      notices.push(
        notice('copy-refreshed', `${shownPath(file)} was refreshed from the track.${kept}`),
      )
    } else if (name !== 'README.md') {
      notices.push(
        notice(
          'spec-edited',
          `${shownPath(file)} has been edited. The verdict comes from the track's own spec. ` +
            'Put tests of your own in another file, such as mine.spec.ts.',
        ),
      )
    }
  }
  if (jsonText(before) !== jsonText(hashes)) {
    replaceFile(path.join(folder, COPIES_FILE), jsonText({ format: COPIES_FORMAT, hashes }))
  }
  provideTooling(workspace)
  provideEditorSettings(workspace, folder)
  return notices
}

export interface Started {
  readonly file: string
  /** False if the learner's file was there already. It is never touched. */
  readonly isNew: boolean
  readonly notices: readonly Notice[]
}

export function startExercise(workspace: Workspace, exercise: Exercise): Started {
  const name = solutionName(exercise.slug)
  const file = path.join(solutionFolder(workspace, exercise.slug), name)
  const isNew = createFile(file, exerciseText(exercise, name))
  return { file, isNew, notices: refreshCopies(workspace, exercise) }
}
