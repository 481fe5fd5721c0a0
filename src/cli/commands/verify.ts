import path from 'node:path'
import { isFile } from '../../base/files'
import { grouped, lines } from '../../base/words'
import { asSlug, slugAt, unknownExercise } from '../../resolve/track-exercise'
import { paint } from '../../terminal/paint'
import { hanging, inline, plain } from '../../terminal/text'
import { exerciseFolders, readTrack } from '../../track/track'
import { type MutantCounts, mutationScore, totalOf } from '../../verify/mutants/score'
import { type Verified, verifyExercises } from '../../verify/verify'
import { findWorkspace, type Workspace } from '../../workspace/workspace'
import {
  EXIT,
  type ExitCode,
  type JsonOption,
  outputWidth,
  print,
  report,
  withProgress,
} from '../output'

/** By folder and not by `Exercise`, because the metadata may be the very thing that is broken. */
function foldersOf(names: readonly string[], workspace: Workspace | undefined): string[] {
  const all = exerciseFolders(workspace?.root)
  const here = all.get(slugAt('.', workspace) ?? '')
  if (names.length === 0) return here ? [here] : [...all.values()]
  const folders: string[] = []
  for (const name of names) {
    const folder = isFile(path.join(name, 'exercise.json'))
      ? path.resolve(name)
      : (all.get(asSlug(name)) ?? all.get(slugAt(name, workspace) ?? ''))
    if (folder === undefined) throw unknownExercise(name)
    folders.push(folder)
  }
  return folders
}

function mutantsView(counts: MutantCounts): string {
  const { killed, killedByExtra, equivalent, survived, invalid } = counts
  const score = mutationScore(counts)
  return [
    `${grouped(killed + killedByExtra)} killed`,
    killedByExtra > 0 && ` (${grouped(killedByExtra)} by extra tests)`,
    `, ${grouped(equivalent)} equivalent, ${grouped(survived)} survived, ${grouped(invalid)} do not compile`,
    score !== undefined && ` · score ${(100 * score).toFixed(1)}%`,
  ]
    .filter(Boolean)
    .join('')
}

function verifiedView({ slug, faults, mutants }: Verified, width: number): string {
  return lines(
    faults.length === 0
      ? `${paint.green('✓')} ${slug}`
      : `${paint.red('✗')} ${paint.bold(inline(slug))}`,
    mutants && paint.dim(hanging('  ', mutantsView(mutants), width)),
    ...faults.map(({ file, message }) =>
      hanging('  - ', `${paint.cyan(inline(file))}: ${plain(message)}`, width),
    ),
  )
}

export async function run(
  names: readonly string[],
  options: JsonOption & {
    readonly fresh?: boolean
    readonly mutants?: boolean
    readonly record?: boolean
  },
): Promise<ExitCode> {
  const workspace = findWorkspace()
  const folders = foldersOf(names, workspace)
  const { exercises: track } = readTrack(workspace?.root)

  const results = await withProgress((show) => {
    let done = 0
    show('Verifying', done, folders.length)
    return verifyExercises(folders, {
      track,
      workspace,
      fresh: options.fresh,
      mutants: options.mutants,
      record: options.record,
      onVerified: () => show('Verifying', ++done, folders.length),
    })
  })
  const failed = results.filter(({ faults }) => faults.length > 0).length
  const exercises = results.map((each) => ({
    ...each,
    status: each.faults.length === 0 ? 'pass' : 'fail',
  }))
  if (!options.json) print(lines(...results.map((each) => verifiedView(each, outputWidth()))))
  const mutants = options.mutants
    ? totalOf(results.flatMap((each) => each.mutants ?? []))
    : undefined
  report(
    options,
    {
      status: failed === 0 ? 'pass' : 'fail',
      exercises,
      mutants: mutants && { ...mutants, score: mutationScore(mutants) },
    },
    (width) =>
      lines(
        `\nExercises: ${results.length - failed} passed, ${failed} failed`,
        mutants && hanging('Mutants: ', mutantsView(mutants), width),
      ),
  )
  return failed === 0 ? EXIT.success : EXIT.doesNotPass
}
