// Which of the files in an Exercism folder are the spec, and which are the learner's.
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile, isFolder, listFolder, namesIn, shownPath, statOf } from '../base/files'
import { nearest } from '../base/nearest'
import { type Notice, notice } from '../base/notice'
import { MAX_SOURCE_BYTES, readBytes, type SourceFiles } from '../base/source-text'
import { warn } from '../base/warnings'
import { listed } from '../base/words'
import { isSafeName, type Spec } from '../runner/job'
import { settingsFiles } from '../runner/settings'
import {
  type Boundary,
  decodeFiles,
  encodingNotices,
  gatherFiles,
  isFileWithin,
  type RawCode,
  type RawFiles,
  snapshotsOf,
} from '../workspace/code'
import { fallbackNotice } from '../workspace/fallback-spec'
import { withoutComments } from '../workspace/lexer'
import { type ExerciseFolder, slugIn } from './folder'
import { dependenciesOf, findPackages, pinnedVersion } from './packages'
import { iterationsIn } from './search'
import {
  importedSolution,
  listedIn,
  missingSolution,
  otherSolutionsIn,
  solutionIn,
} from './solution-file'
import { readTsconfig } from './tsconfig'

export interface ReadOptions {
  /** A folder that the files must keep to. Someone else's must keep to their own in any case. */
  readonly within?: string
  /** For another candidate: the spec keeps all that it imports, but for the solution's own file. */
  readonly alone?: boolean
}

const DATA_FILE = /['"`}](?:\.?\/)?([\w./-]+\.(?:txt|csv|tsv|dat|json))['"`]/g

/** Helpers that several solutions share lie in `../lib`. */
function boundaryOf(folder: ExerciseFolder, { within }: ReadOptions): Boundary | undefined {
  if (within === undefined && folder.otherAuthor === undefined) return undefined
  const above = path.dirname(folder.path)
  const hasLib = listFolder(above).some((entry) => entry.name === 'lib' && entry.isDirectory())
  return [within ?? folder.path, ...(hasLib ? [path.join(above, 'lib')] : [])]
}

/** `roots`, what they import, and the data files that any of them name. */
function gather(folder: ExerciseFolder, roots: readonly string[], options: ReadOptions): RawFiles {
  const boundary = boundaryOf(folder, options)
  const isUsable = (name: string): boolean =>
    isSafeName(name) && isFileWithin(path.join(folder.path, name), boundary)
  const stray = roots.find((name) => !isUsable(name))
  if (stray !== undefined) {
    const fault = isSafeName(stray) ? 'is a link that leads out of its folder' : 'has an odd name'
    throw new UserError(
      `${shownPath(path.join(folder.path, stray))} ${fault}. Put a plain copy in its place.`,
    )
  }
  const files = gatherFiles(folder.path, roots, boundary)
  const data = Object.values(decodeFiles(files))
    .flatMap((text) =>
      Array.from(withoutComments(text).matchAll(DATA_FILE), ([, name = '']) => name),
    )
    .flatMap((name) => [name, `data/${name}`])
    .filter((name) => isUsable(name) && isSmall(path.join(folder.path, name)))
    .map((name) => [name, readBytes(path.join(folder.path, name))] as const)
  return { ...files, ...Object.fromEntries(data) }
}

const isSmall = (file: string): boolean => (statOf(file)?.size ?? 0) <= MAX_SOURCE_BYTES

/** Exercism compiles every file in the folder, so declarations count without an import. */
function declarationsIn({ path: folder }: ExerciseFolder): string[] {
  const names = namesIn(folder)
  return names.filter((name) => {
    const isCompilerOutput = names.includes(name.replace(/\.d\.ts$/, '.ts'))
    return name.endsWith('.d.ts') && !isCompilerOutput && isFile(path.join(folder, name))
  })
}

export function codeIn(folder: ExerciseFolder, options: ReadOptions = {}): RawCode {
  const entry = solutionIn(folder)
  if (!isFile(path.join(folder.path, entry))) throw missingSolution(folder, entry)
  const roots = [entry, ...otherSolutionsIn(folder), ...declarationsIn(folder)]
  return { entry, files: gather(folder, roots, options) }
}

function noticesOn(folder: ExerciseFolder): Notice[] {
  const { otherTestFiles: others, otherAuthor, testFiles } = folder
  const typeTests = path.join(folder.path, '__typetests__')
  return [
    ...folder.records.notices,
    isFolder(typeTests) &&
      fs.readdirSync(typeTests).length > 0 &&
      notice(
        'tests-not-run',
        'The type tests in __typetests__ were not run: they need tstyche, which Reprise does not have.',
      ),
    others.length > 0 &&
      notice('tests-not-run', `Not run: ${listed(others)}. The spec is ${listed(testFiles)}.`),
    otherAuthor !== undefined &&
      notice('confined', `This folder is the work of ${otherAuthor}, so it runs confined.`),
  ].filter((each) => each !== false)
}

function specFiles(folder: ExerciseFolder, options: ReadOptions): SourceFiles {
  const given = [...listedIn(folder, 'editor'), ...listedIn(folder, 'test')].filter(
    (name) => !name.startsWith('__typetests__/') && isSmall(path.join(folder.path, name)),
  )
  const hasSolution = !options.alone && isFile(path.join(folder.path, solutionIn(folder)))
  const learners = Object.keys(hasSolution ? codeIn(folder, options).files : {})
  const isTheLearners = (name: string): boolean =>
    name === importedSolution(folder) || (learners.includes(name) && !given.includes(name))
  const roots = [...folder.testFiles, ...given, ...snapshotsOf(folder.path, folder.testFiles)]
  const files = Object.entries(gather(folder, roots, options))
  const spec = Object.fromEntries(files.filter(([name]) => !isTheLearners(name)))
  warn(...encodingNotices(folder.path, spec))
  return decodeFiles(spec)
}

/** The spec with its settings, and the packages that it and the solution import. */
function ownSpec(
  source: ExerciseFolder,
  folder: ExerciseFolder,
  options: ReadOptions,
): Pick<Spec, 'files' | 'packageFolders'> & { notices: Notice[] } {
  const files = specFiles(source, options)
  const boundary = boundaryOf(source, options)
  const dependencies = dependenciesOf(source.path, boundary)
  const [typescript, jest] = [dependencies.typescript, dependencies.jest].map((range) =>
    pinnedVersion(range),
  )
  const { notices, ...compiler } = readTsconfig(source.path, typescript, boundary)
  const hasSolution = isFile(path.join(folder.path, solutionIn(folder)))
  const code = hasSolution ? decodeFiles(codeIn(folder, options).files) : {}
  const packages = findPackages(folder.path, { ...files, ...code }, boundaryOf(folder, options))
  return {
    files: { ...files, ...settingsFiles({ ...compiler, typescript, jest }) },
    packageFolders: packages.packageFolders,
    notices: [...notices, ...packages.notices],
  }
}

/** A synced iteration may have come without its spec, while one near it came with it. */
function fallbackFolder(folder: ExerciseFolder): ExerciseFolder | undefined {
  const { number, testFiles } = folder
  if (number === undefined || testFiles.length > 0) return undefined
  const sources = iterationsIn(path.dirname(folder.path)).filter(
    (each) => each.testFiles.length > 0 && slugIn(each) === slugIn(folder),
  )
  return nearest(sources, number)
}

/** Where there is no spec at all, it has no test files. */
export function specIn(folder: ExerciseFolder, options: ReadOptions = {}): Spec {
  const other = fallbackFolder(folder)
  const source = other ?? folder
  const fallback = other?.number && fallbackNotice(other.number)
  const own = source.testFiles.length > 0 ? ownSpec(source, folder, options) : undefined
  return {
    dialect: 'exercism',
    solution: importedSolution(source),
    testFiles: source.testFiles,
    files: own?.files ?? {},
    packageFolders: own?.packageFolders,
    folder: source.path,
    isForeign: (folder.otherAuthor ?? source.otherAuthor) !== undefined,
    notices: [...noticesOn(folder), ...(own?.notices ?? []), ...(fallback ? [fallback] : [])],
  }
}
