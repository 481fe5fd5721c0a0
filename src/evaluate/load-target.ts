// A target for each place in which Reprise keeps code. exercism/assignment.ts has Exercism's folders.
import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile, namesIn, shownPath } from '../base/files'
import { readText } from '../base/source-text'
import { isTestFile, type Spec } from '../runner/job'
import { applyEdit, isEdit, parseEdit } from '../track/edit'
import {
  type Exercise,
  EXTRA_SPEC,
  type Reference,
  referenceName,
  referencesOf,
  solutionName,
  specName,
} from '../track/exercise'
import { decodeFiles, encodingNotices, gatherFiles, readCode, snapshotsOf } from '../workspace/code'
import {
  conflictedCopiesIn,
  conflictedCopyNotice,
  isConflictedCopy,
} from '../workspace/conflicted-copies'
import { fallbackSpecOf } from '../workspace/fallback-spec'
import { isTrusted, type Iteration, iterationName } from '../workspace/iteration'
import { codeOf, ownSpecOf } from '../workspace/iteration-files'
import { EXAMPLE } from '../workspace/owners'
import { copyText, refreshCopies, type WorkingCopy } from '../workspace/working-copy'
import { solutionFolder, type Workspace } from '../workspace/workspace'
import { createTarget, type Target, type Trust } from './target'

/** `name` is the test file, if it is not the exercise's spec. */
export function trackSpec(exercise: Exercise, name: string = specName(exercise.slug)): Spec {
  const { slug, folder, specTypeErrors, renamed } = exercise
  return {
    dialect: 'track',
    solution: solutionName(slug),
    testFiles: [name],
    files: Object.fromEntries(
      [name, ...snapshotsOf(folder, [name])].map((each) => [
        each,
        readText(path.join(folder, each)),
      ]),
    ),
    folder,
    specTypeErrors: name === specName(slug) ? specTypeErrors : 'fail',
    renamed,
  }
}

export function extraSpec(exercise: Exercise): Spec | undefined {
  // For an exercise called `extra`, that file is the spec itself.
  const isThere =
    specName(exercise.slug) !== EXTRA_SPEC && isFile(path.join(exercise.folder, EXTRA_SPEC))
  return isThere ? trackSpec(exercise, EXTRA_SPEC) : undefined
}

/** One of the user's own files, or one of the track's. Anyone else's has a `boundary`. */
export function fileTarget(name: string, file: string, spec: Spec, boundary?: string): Target {
  return createTarget({
    name,
    raw: readCode(file, boundary),
    folder: path.dirname(file),
    spec,
    trust: boundary === undefined ? 'full' : 'needs-consent',
    origin: { kind: 'file' },
  })
}

export function referenceTarget(exercise: Exercise, reference: Reference): Target {
  const target = fileTarget(referenceName(reference), reference.file, trackSpec(exercise))
  return { ...target, origin: { kind: 'reference', reference } }
}

/** A file in mistakes/ or flaws/: a whole solution, or a `.diff` that edits a reference. */
export function mistakeTarget(exercise: Exercise, file: string, name: string): Target {
  if (!isEdit(file)) return fileTarget(name, file, trackSpec(exercise))
  const edit = parseEdit(shownPath(file), readText(file))
  const reference = referencesOf(exercise).find(({ id }) => `${id}.ts` === edit.reference)
  if (reference === undefined) {
    throw new UserError(
      `${shownPath(file)} edits ${edit.reference}, which is not in iterations/. Correct the name.`,
    )
  }
  const { code, raw, ...target } = referenceTarget(exercise, reference)
  const { [raw.entry]: _, ...helpers } = raw.files
  const entry = path.basename(file)
  const edited = Buffer.from(applyEdit(shownPath(file), edit, code.files[code.entry] ?? ''))
  return createTarget({
    ...target,
    name,
    raw: { entry, files: { [entry]: edited, ...helpers } },
    folder: path.dirname(file),
    origin: { kind: 'file' },
  })
}

function trustOf(iteration: Iteration): Trust {
  if (isTrusted(iteration)) return 'full'
  // The example ships with Reprise, so running it needs no asking.
  return iteration.author === EXAMPLE && !iteration.origin ? 'confined' : 'needs-consent'
}

/** A spec that came with the iteration counts before that of its exercise. */
export function iterationTarget(
  iteration: Iteration,
  context: Pick<WorkingCopy, 'exercise' | 'spec'>,
): Target {
  const own = ownSpecOf(iteration)
  return createTarget({
    name: iterationName(iteration),
    raw: codeOf(iteration),
    folder: iteration.folder,
    spec:
      (own && { ...own, renamed: context.exercise?.renamed }) ??
      (context.exercise ? undefined : fallbackSpecOf(iteration)) ??
      context.spec(),
    trust: trustOf(iteration),
    origin: { kind: 'iteration', iteration },
  })
}

/** With the learner's own tests. It also brings the copies of the spec and the README up to date. */
export function workingCopyTarget(workspace: Workspace, exercise: Exercise): Target {
  const { slug } = exercise
  const folder = solutionFolder(workspace, slug)
  const file = path.join(folder, solutionName(slug))
  if (!isFile(file)) {
    throw new UserError(`${shownPath(file)} does not exist. \`reprise start ${slug}\` lays it out.`)
  }
  const notices = refreshCopies(workspace, exercise)
  const spec = trackSpec(exercise)
  // A line number is only of use in a file that has the same lines.
  const isCopyTrue = copyText(path.join(folder, specName(slug))) === spec.files[specName(slug)]
  const target = fileTarget('current', file, isCopyTrue ? { ...spec, folder } : spec)

  const ownTests = namesIn(folder)
    .filter((name) => isTestFile(name) && name !== specName(slug) && !isConflictedCopy(name))
    .filter((name) => isFile(path.join(folder, name)))
  const tests = gatherFiles(folder, [...ownTests, ...snapshotsOf(folder, ownTests)])
  const files = { ...decodeFiles(tests), ...target.code.files }
  notices.push(...encodingNotices(folder, { ...tests, ...target.raw.files }))
  notices.push(...conflictedCopiesIn(folder, 2).map(conflictedCopyNotice))
  return {
    ...target,
    code: { ...target.code, files, ownTests },
    origin: { kind: 'working-copy' },
    notices,
  }
}
