import path from 'node:path'
import ts from 'typescript'
import { isFile, isInside, withSlashes } from '../../base/files'
import { dependencyRoot, libraryFolders, packageRoot } from '../../base/installation'
import type { SourceFiles } from '../../base/source-text'
import { compilerOptionsFor } from '../compiler-options'
import { importTargets, isRelative, PROVIDED_PACKAGES } from '../imports'
import { JOB_FOLDER, type Spec } from '../job'
import type { Settings } from '../settings'

/**
 * A job's files exist only in memory, under this folder. TypeScript writes every path with `/`, and
 * on Windows ESLint's parser finds a file only by a path that has a drive.
 */
const ROOT = withSlashes(path.resolve('/reprise-job'))
const SOLUTION_FOLDER = `${ROOT}/${JOB_FOLDER}`

export const pathOf = (name: string): string => path.posix.join(SOLUTION_FOLDER, name)
export const nameOf = (file: string): string => withSlashes(path.relative(SOLUTION_FOLDER, file))
export const isInJob = (file: string): boolean => file.startsWith(`${ROOT}/`)

const typesOf = (name: string): string => path.join(dependencyRoot(`@types/${name}`), 'index.d.ts')
const JEST_TYPES = typesOf('jest')
const NODE_TYPES = typesOf('node')

// A `/// <reference>` in someone's solution must not be able to show the mentor's files.
const libraries = libraryFolders()
const isLibrary = (file: string): boolean => libraries.some((folder) => isInside(folder, file))

const parsedLibraries = new Map<string, ts.SourceFile>()
const parsedJobFiles = new Map<string, ts.SourceFile>()
/** Enough for a spec to outlast the checks of the challenges between two saves. */
const MAX_JOB_FILES = 32
let lastBinding = ''
const resolutions = ts.createModuleResolutionCache(packageRoot, (name) => name)

export function optionsFor(dialect: Spec['dialect'], settings?: Settings): ts.CompilerOptions {
  const json = {
    ...compilerOptionsFor(dialect, settings),
    noEmit: true,
    allowImportingTsExtensions: true,
    types: [],
  }
  return ts.convertCompilerOptionsFromJson(json, ROOT).options
}

function resolveImport(
  specifier: string,
  importer: string,
  { files, packageFolders = [] }: ProgramRequest,
  options: ts.CompilerOptions,
): ts.ResolvedModuleFull | undefined {
  // Jest's types reach hundreds of files for the sake of custom matchers and serialisers.
  if (path.resolve(importer) === JEST_TYPES) return undefined
  if (isInJob(importer) && isRelative(specifier)) {
    const name = importTargets(nameOf(importer), specifier).find((each) =>
      Object.hasOwn(files, each),
    )
    if (name === undefined) return undefined
    return { resolvedFileName: pathOf(name), extension: /(\.d)?\.\w+$/.exec(name)?.[0] ?? '.ts' }
  }
  // What is installed may change from one run to the next, so nothing about it is remembered.
  const installed = (from: string): ts.ResolvedModuleFull | undefined =>
    ts.resolveModuleName(specifier, from, { ...options, customConditions: ['import'] }, ts.sys)
      .resolvedModule
  if (isInJob(importer) && !PROVIDED_PACKAGES.includes(specifier)) {
    return packageFolders.map((folder) => installed(path.join(folder, 'importer.ts'))).find(Boolean)
  }
  if (!isInJob(importer) && !isLibrary(importer)) return installed(importer)
  const from = isInJob(importer) ? path.join(packageRoot, 'importer.ts') : importer
  return ts.resolveModuleName(specifier, from, options, ts.sys, resolutions).resolvedModule
}

const parsedAlone = new Map<string, ts.SourceFile>()

/** For reading a file's syntax without a program. */
export function parsedJobFile(name: string, files: SourceFiles): ts.SourceFile {
  const text = files[name] ?? ''
  const known = parsedAlone.get(name)
  if (known?.text === text) return known
  if (parsedAlone.size > MAX_JOB_FILES) parsedAlone.clear()
  const source = ts.createSourceFile(pathOf(name), text, ts.ScriptTarget.Latest, true)
  parsedAlone.set(name, source)
  return source
}

export interface ProgramRequest {
  readonly files: SourceFiles
  readonly roots: readonly string[]
  readonly dialect: Spec['dialect']
  readonly settings?: Settings
  readonly packageFolders?: readonly string[]
  /** Node's types take as long to load as all the rest, and most code needs none of them. */
  readonly withNodeTypes: boolean
}

/** Libraries, and job files that have not changed, are parsed and bound only once. */
export function createProgram(request: ProgramRequest): ts.Program {
  const { files, roots, dialect, settings, packageFolders = [], withNodeTypes } = request
  const options = optionsFor(dialect, settings)
  const isReadable = (file: string): boolean =>
    isLibrary(file) || packageFolders.some((folder) => isInside(folder, file))
  // Binding a file depends on these options.
  const binding = JSON.stringify([
    options.allowUnreachableCode,
    options.allowUnusedLabels,
    options.noFallthroughCasesInSwitch,
  ])
  if (binding !== lastBinding || parsedJobFiles.size > MAX_JOB_FILES) parsedJobFiles.clear()
  lastBinding = binding

  const readFile = (file: string): string | undefined => {
    if (isInJob(file)) return files[nameOf(file)]
    return isReadable(file) ? ts.sys.readFile(file) : undefined
  }
  const parse: ts.CompilerHost['getSourceFile'] = (file, version) => {
    const text = readFile(file)
    if (text === undefined) return undefined
    const known = parsedJobFiles.get(file)
    return known?.text === text ? known : ts.createSourceFile(file, text, version, isInJob(file))
  }

  const host: ts.CompilerHost = {
    readFile,
    fileExists: (file) =>
      isInJob(file) ? nameOf(file) in files : isReadable(file) && isFile(file),
    getSourceFile: (file, version) => {
      const parsed = isLibrary(file) ? parsedLibraries : parsedJobFiles
      const source = parsedLibraries.get(file) ?? parse(file, version)
      if (source !== undefined) parsed.set(file, source)
      return source
    },
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => ({
        resolvedModule: resolveImport(text, importer, request, options),
      })),
    resolveTypeReferenceDirectiveReferences: (references) =>
      references.map((reference) => {
        const name = typeof reference === 'string' ? reference : reference.fileName
        const resolvedFileName = { node: NODE_TYPES, jest: JEST_TYPES }[name]
        const resolved = resolvedFileName ? { primary: true, resolvedFileName } : undefined
        return { resolvedTypeReferenceDirective: resolved }
      }),
    // Without it, every program reads the package.json of every library again.
    getModuleResolutionCache: () => resolutions,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getCurrentDirectory: () => ROOT,
    getCanonicalFileName: (file) => file,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    writeFile: () => {},
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
  }
  const globals = withNodeTypes ? [JEST_TYPES, NODE_TYPES] : [JEST_TYPES]
  return ts.createProgram([...globals, ...roots.map(pathOf)], options, host)
}
