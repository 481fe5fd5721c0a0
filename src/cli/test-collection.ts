// `reprise test` on a folder of Exercism exercises.
import path from 'node:path'
import { shownPath } from '../base/files'
import { errorCode, errorMessage, UserError } from '../base/user-error'
import { type ExerciseFolder, slugIn } from '../exercism/folder'
import type { FolderSearch } from '../exercism/search'
import type { Judge } from '../runner/runner'
import { judgeEach, laneCount } from '../runner/panel'
import { errorVerdict, type Verdict } from '../runner/verdict'
import { collectionView, type FolderResult } from '../terminal/views/collection'
import { entryAt } from '../workspace/assignment'
import { folderEntry } from '../workspace/exercism-assignment'
import { specIn } from '../exercism/spec'
import { EXIT, type ExitCode, type JsonOption, report, withProgress } from './output'

interface Options extends JsonOption {
  readonly all?: boolean
  readonly timeout?: number
}

/** With fewer, a second judge would take longer to start than it saved. */
const FOLDERS_PER_LANE = 3

/** `file` names the candidate in each folder, such as `.meta/proof.ci.ts`. */
async function judgeFolder(folder: ExerciseFolder, judge: Judge, file?: string): Promise<Verdict> {
  const boundary = folder.otherAuthor === undefined ? undefined : folder.path
  try {
    const { spec, candidate } =
      file === undefined
        ? folderEntry(folder)
        : entryAt(file, path.resolve(folder.path, file), specIn(folder, { alone: true }), boundary)
    return await judge.judge(spec, candidate)
  } catch (error) {
    if (!(error instanceof UserError) && errorCode(error) === undefined) throw error
    return errorVerdict(errorMessage(error))
  }
}

export async function testCollection(
  { folders, skipped }: FolderSearch,
  candidate: string | undefined,
  options: Options,
): Promise<ExitCode> {
  const file = candidate?.toLowerCase() === 'current' ? undefined : candidate
  const lanes = Math.min(laneCount(), Math.ceil(folders.length / FOLDERS_PER_LANE))
  let done = 0
  const results = await withProgress((show) =>
    judgeEach(folders, { timeoutSeconds: options.timeout, lanes }, async (folder, judge) => {
      const label = `Testing ${shownPath(folder.path)}`
      show(label, done, folders.length)
      const verdict = await judgeFolder(folder, judge, file)
      done++
      return {
        exercise: slugIn(folder),
        folder: shownPath(folder.path),
        iteration: folder.number,
        author: folder.otherAuthor,
        ...verdict,
      } satisfies FolderResult
    }),
  )
  const passedOver = skipped.map(({ path: location, reason }) => ({
    folder: shownPath(location),
    reason,
  }))
  report(options, { results, skipped: passedOver }, (width) =>
    collectionView(results, passedOver, { width, all: options.all }),
  )
  return results.every(({ status }) => status === 'pass') ? EXIT.fine : EXIT.doesNotPass
}
