import path from 'node:path'
import ts from 'typescript'
import { isFile, isInside, withSlashes } from '../../base/files'
import { dependencyRoot, libraryFolders, packageRoot } from '../../base/installation'
import type { SourceFiles } from '../../base/source-text'
import { compilerOptionsFor } from '../compiler-options'
import { importTargets, isRelative, PROVIDED_PACKAGES } from '../imports'
import { JOB_FOLDER, type Spec } from '../job'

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
let parsedJobFiles = new Map<string, ts.SourceFile>()
const resolutions = ts.createModuleResolutionCache(packageRoot, (name) => name)

export function optionsFor(dialect: Spec['dialect']): ts.CompilerOptions {
  const json = {
    ...compilerOptionsFor(dialect),
    noEmit: true,
    allowImportingTsExtensions: true,
    types: [],
  }
  return ts.convertCompilerOptionsFromJson(json, ROOT).options
}

function resolveImport(
  specifier: string,
  importer: string,
  files: SourceFiles,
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
  if (isInJob(importer) && !PROVIDED_PACKAGES.includes(specifier)) return undefined
  const from = isInJob(importer) ? path.join(packageRoot, 'importer.ts') : importer
  return ts.resolveModuleName(specifier, from, options, ts.sys, resolutions).resolvedModule
}

export interface ProgramRequest {
  readonly files: SourceFiles
  readonly roots: readonly string[]
  readonly dialect: Spec['dialect']
  /** Node's types take as long to load as all the rest, and most code needs none of them. */
  readonly withNodeTypes: boolean
}

/** Libraries, and job files that have not changed, are parsed and bound only once. */
export function createProgram({
  files,
  roots,
  dialect,
  withNodeTypes,
}: ProgramRequest): ts.Program {
  const options = optionsFor(dialect)
  const before = parsedJobFiles
  parsedJobFiles = new Map()

  const readFile = (file: string): string | undefined => {
    if (isInJob(file)) return files[nameOf(file)]
    return isLibrary(file) ? ts.sys.readFile(file) : undefined
  }
  const parse: ts.CompilerHost['getSourceFile'] = (file, version) => {
    const text = readFile(file)
    if (text === undefined) return undefined
    const known = before.get(file)
    return known?.text === text ? known : ts.createSourceFile(file, text, version, isInJob(file))
  }

  const host: ts.CompilerHost = {
    readFile,
    fileExists: (file) => (isInJob(file) ? nameOf(file) in files : isLibrary(file) && isFile(file)),
    getSourceFile: (file, version) => {
      const parsed = isInJob(file) ? parsedJobFiles : parsedLibraries
      const source = parsed.get(file) ?? parse(file, version)
      if (source !== undefined) parsed.set(file, source)
      return source
    },
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => ({
        resolvedModule: resolveImport(text, importer, files, options),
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
