import path from 'node:path'
import { folded } from '../base/files'
import { fingerprint } from '../base/hash'
import type { Notice } from '../base/notice'
import type { SourceFiles } from '../base/source-text'
import type { Rename } from '../track/metadata'
import { readSettings, type Settings } from './settings'

/** A solution and the helpers that it imports, as text. */
export interface Code {
  /** The file in `files` that the spec imports. */
  readonly entry: string
  /** By path from the entry's folder. A helper may lie above it: `../lib/gcd.ts`. */
  readonly files: SourceFiles
}

/** Code with what a run needs to know about its files. */
export interface LocatedCode extends Code {
  /** Where the entry really is, so that failures can point there. */
  readonly folder: string
  /** Spec files in `files` that the learner wrote. */
  readonly ownTests?: readonly string[]
}

/** Chooses tests by their full names. */
export interface TestFilter {
  readonly text: string
  /** Otherwise the name need only contain the text, in capitals or not. */
  readonly isExact?: boolean
}

export function isChosen(name: string, filter: TestFilter | undefined): boolean {
  if (filter === undefined) return true
  if (filter.isExact) return name === filter.text
  // Jest joins the titles with a space.
  const folded = (text: string): string => text.toLowerCase().replaceAll(' > ', ' ')
  return folded(name).includes(folded(filter.text))
}

export interface Spec {
  /**
   * In a `track` spec a type error fails its test, and nothing may be skipped. In an `exercism`
   * spec `xit` is switched on, `it.skip` is optional, and only the learner's type errors count.
   */
  readonly dialect: 'track' | 'exercism'
  /** The file that the tests import. The code's entry takes this name. */
  readonly solution: string
  readonly testFiles: readonly string[]
  /** The test files, and any helpers of theirs. */
  readonly files: SourceFiles
  /** Where they really are, so that failures can point there. */
  readonly folder: string
  /** A spec is code too. Someone else's confines the run, whoever wrote the solution. */
  readonly isForeign?: boolean
  /** Whether a type error in a `track` spec fails its test, as it does by default. */
  readonly specTypeErrors?: 'fail' | 'notice'
  /** Names that the exercise once asked for, and that old solutions still have. */
  readonly renamed?: readonly Rename[]
  /** The node_modules folders whose packages the code may import, the nearest first. */
  readonly packageFolders?: readonly string[]
  /** Stops at the first test that fails, where only pass or fail matters. */
  readonly bail?: boolean
  /** Runs only these tests, for a partial verdict. */
  readonly filter?: TestFilter
  /** What was noticed and worked around in finding it. */
  readonly notices?: readonly Notice[]
}

/** For an exercise that nobody has a spec for. */
export function emptySpec(solution: string, folder: string): Spec {
  return { dialect: 'exercism', solution, testFiles: [], files: {}, folder }
}

/** For a run that waits for a debugger. */
export interface Debugging {
  readonly port: number
  /** What the debugger is to show for each of the job's files. */
  readonly originals: Readonly<Record<string, { readonly path: string; readonly text: string }>>
}

/** A spec and some code as one set of files: all that a worker is told. */
export interface Job extends Omit<Spec, 'folder' | 'isForeign' | 'notices'> {
  readonly settings?: Settings
  readonly ownTests: readonly string[]
  /** The files that came with the code, and not with the spec. */
  readonly candidateFiles: readonly string[]
  readonly debugging?: Debugging
  /** Another job like it is likely to follow, so the workers get ready for that one. */
  readonly preparesNext?: boolean
}

/** How many folders a helper may lie above the solution. */
export const MAX_CLIMB = 3
/** Where a worker puts the solution: deep enough for any helper to stay inside. */
export const JOB_FOLDER = 'a/b/c'

export function isTestFile(name: string): boolean {
  return /\.(spec|test)\.[cm]?tsx?$/.test(name)
}

/** Whether a name from `SourceFiles` is plain, and climbs no further than it may. */
export function isSafeName(name: string): boolean {
  const parts = name.replace(new RegExp(`^(\\.\\./){0,${MAX_CLIMB}}`), '').split('/')
  // eslint-disable-next-line no-control-regex
  return parts.every((part) => !/^\.{0,2}$|[\\:\x00-\x1f]/.test(part) && part.length < 200)
}

export function jobFor(spec: Spec, code: LocatedCode): Job {
  const { [code.entry]: entry = '', ...helpers } = code.files
  // On Windows and macOS, a helper called Clock.spec.ts would be written over clock.spec.ts.
  const reserved = new Set([spec.solution, ...spec.testFiles].map(folded))
  const isFree = (name: string): boolean => !reserved.has(folded(name))
  const theirs = Object.entries({ ...helpers, [spec.solution]: entry }).filter(
    ([name]) => name === spec.solution || isFree(name),
  )
  return {
    dialect: spec.dialect,
    specTypeErrors: spec.specTypeErrors,
    renamed: spec.renamed,
    packageFolders: spec.packageFolders,
    bail: spec.bail,
    filter: spec.filter,
    settings: readSettings(spec.files),
    solution: spec.solution,
    files: { ...spec.files, ...Object.fromEntries(theirs) },
    testFiles: spec.testFiles,
    ownTests: (code.ownTests ?? []).filter(isFree),
    // A helper that came with the spec is not the learner's, even if the solution imports it.
    candidateFiles: theirs
      .filter(([name, text]) => name === spec.solution || spec.files[name] !== text)
      .map(([name]) => name),
  }
}

/** The real path of one of a job's files. */
export function realPathOf(name: string, spec: Spec, code: LocatedCode): string {
  if (name === spec.solution) return path.resolve(code.folder, code.entry)
  const isTheirs = Object.hasOwn(code.files, name) && !spec.testFiles.includes(name)
  return path.resolve(isTheirs ? code.folder : spec.folder, name)
}

export function specHash({ files }: Pick<Spec, 'files'>): string {
  return fingerprint(Object.entries(files).sort())
}

/**
 * The same for the same code, whatever the entry is called and however it was encoded. Records of
 * challenges store it, so the way to work it out must never change.
 */
export function codeHash({ entry, files }: Code): string {
  const { [entry]: code, ...helpers } = files
  return fingerprint([code, Object.entries(helpers).sort()])
}
