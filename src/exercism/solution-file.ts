// Which file in an Exercism folder is the solution. What the spec imports counts for most.
import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile, shownPath } from '../base/files'
import { readTextQuietly } from '../base/source-text'
import { listed } from '../base/words'
import { importTargets } from '../runner/imports'
import { isSafeName } from '../runner/job'
import { relativeImports } from '../workspace/lexer'
import { type ExerciseFolder, slugIn, slugOf, stemOf } from './folder'

/** Those of the files that config.json lists which are really in the folder. */
export function listedIn(folder: ExerciseFolder, role: 'solution' | 'editor' | 'test'): string[] {
  return (folder.records.config.files?.[role] ?? []).filter(
    (name) => isSafeName(name) && !name.startsWith('../') && isFile(path.join(folder.path, name)),
  )
}

const isNamedFor = (folder: ExerciseFolder, name: string): boolean =>
  slugOf(stemOf(name)) === slugIn(folder)

/** What the spec imports, but for the files that were given with it. */
function importsOf(folder: ExerciseFolder): string[] {
  return folder.testFiles
    .flatMap((file) =>
      relativeImports(readTextQuietly(path.join(folder.path, file))).map((specifier) => {
        const targets = importTargets(file, specifier).filter((name) =>
          /(?<!\.d)\.[cm]?ts$/.test(name),
        )
        return targets.find((name) => isFile(path.join(folder.path, name))) ?? targets[0]
      }),
    )
    .filter((name): name is string => name !== undefined && isSafeName(name))
    .filter((name) => !listedIn(folder, 'editor').includes(name))
}

/** Where neither config.json nor a name singles one out, each file that the spec imports is one. */
export function otherSolutionsIn(folder: ExerciseFolder): string[] {
  const configured = listedIn(folder, 'solution')
  if (configured.length > 0 || isNamedFor(folder, importedSolution(folder))) return configured
  return importsOf(folder).filter((name) => folder.sourceFiles.includes(name))
}

/** The solution's file as the spec knows it. It need not exist. */
export function importedSolution(folder: ExerciseFolder): string {
  const imported = importsOf(folder)
  const configured = listedIn(folder, 'solution').filter((name) => /\.[cm]?ts$/.test(name))
  const choices = [
    configured.find((name) => imported.includes(name)),
    imported.find((name) => isNamedFor(folder, name)),
    imported.find((name) => folder.testFiles.some((file) => stemOf(file) === stemOf(name))),
    imported.findLast((name) => folder.sourceFiles.includes(name)),
    imported.at(-1),
    configured[0],
    folder.sourceFiles.find((name) => isNamedFor(folder, name)),
    folder.sourceFiles.length === 1 ? folder.sourceFiles[0] : undefined,
  ]
  return choices.find((name) => name !== undefined) ?? `${slugIn(folder)}.ts`
}

/** The solution's file as it is on disk. On macOS and Windows, its case never mattered. */
export function solutionIn(folder: ExerciseFolder): string {
  const wanted = importedSolution(folder)
  if (folder.sourceFiles.includes(wanted)) return wanted
  return folder.sourceFiles.find((name) => name.toLowerCase() === wanted.toLowerCase()) ?? wanted
}

export function missingSolution(folder: ExerciseFolder, entry: string): UserError {
  const others = folder.sourceFiles.slice(0, 5)
  const why = folder.testFiles.length > 0 ? `, and ${folder.testFiles[0]} imports it` : ''
  const fix =
    others.length === 0
      ? 'Write the solution in that file.'
      : `Write it, or rename ${listed(others, 'or')} if that is the solution.`
  return new UserError(`${shownPath(path.join(folder.path, entry))} does not exist${why}. ${fix}`)
}
