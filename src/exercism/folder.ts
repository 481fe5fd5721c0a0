// Tells what an exercise folder is, in any of the layouts that Exercism has used.
import path from 'node:path'
import { isFile, isFolder, namesIn, realPath } from '../base/files'
import { otherAuthorOf } from './owner'
import { hasRecords, readRecords, type Records } from './records'

export interface ExerciseFolder {
  /** With any links resolved. */
  readonly path: string
  /** The folder's name, or its parent's where the folder is a numbered iteration. */
  readonly name: string
  /** The iteration's number, in a repository that Exercism syncs to GitHub. */
  readonly number: number | undefined
  /** False where only some file's name suggests an exercise. It may be a folder of them. */
  readonly isCertain: boolean
  /** Exercism's own files are here, so this is more than a folder with TypeScript in it. */
  readonly hasRecords: boolean
  /** The language that the folder is for, if that is not TypeScript. */
  readonly otherTrack: string | undefined
  /** The handle of its author, if that is not the user. */
  readonly otherAuthor: string | undefined
  readonly records: Records
  /** The spec. It is empty where none came with the solution. */
  readonly testFiles: readonly string[]
  /** Test files that are here but are not the spec. */
  readonly otherTestFiles: readonly string[]
  /** The other TypeScript files, without declarations and the track's own examples. */
  readonly sourceFiles: readonly string[]
}

const TEST = /\.(test|spec)\.[cm]?ts$/
const NOT_A_SOLUTION = /(^|\.)(d|example|config|tst)\.[cm]?ts$/
const ITERATION_NUMBER = /^[1-9]\d{0,5}$/

export const stemOf = (name: string): string =>
  path.posix.basename(name).replace(/(\.(test|spec))?\.\w+$/, '')

/** `Two Fer`, `two_fer` and `twoFer` are all `two-fer`. */
export function slugOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z0-9]+/g)
  return words?.join('-') ?? 'exercise'
}

export const numberOf = (name: string): number | undefined =>
  ITERATION_NUMBER.test(name) ? Number(name) : undefined

/** Reprise's exercises, iterations and working copies look much like Exercism's. */
export function belongsToReprise(folder: string): boolean {
  const above = path.dirname(folder)
  const isWorkingCopy =
    path.basename(above) === 'solutions' &&
    isFile(path.join(above, '..', 'reprise.json')) &&
    // Unless it is a download that was put there, or the top of a synced repository.
    !isFile(path.join(folder, `${path.basename(folder)}.test.ts`)) &&
    path.basename(folder) !== 'typescript'
  return (
    isWorkingCopy ||
    ['exercise.json', 'iteration.json'].some((name) => isFile(path.join(folder, name)))
  )
}

function chooseSpec(folder: string, tests: string[], name: string, records: Records): string[] {
  const { config, metadata } = records
  const listed = (config.files?.test ?? []).filter(
    (file) => TEST.test(file) && !/^(\.\.)?\/|:/.test(file) && isFile(path.join(folder, file)),
  )
  const usual = tests.filter((file) => file.includes('.test.'))
  const namedFor = (files: string[]): string[] =>
    files.filter((file) => slugOf(stemOf(file)) === slugOf(metadata.exercise ?? name)).slice(0, 1)
  const choices = [[...new Set(listed)], namedFor(usual), usual, namedFor(tests), tests]
  return choices.find((files) => files.length > 0) ?? []
}

/** For a folder without TypeScript: the language that its records name. */
function otherTrackOf({ config, metadata }: Records): string | undefined {
  const extension = path.posix.extname(config.files?.solution?.[0] ?? '')
  if (metadata.track !== undefined)
    return metadata.track === 'typescript' ? undefined : metadata.track
  return extension === '' || extension === '.ts' ? undefined : `*${extension}`
}

/** Nothing, unless it holds something that an exercise would. A known `slug` beats its records. */
export function readFolder(location: string, slug?: string): ExerciseFolder | undefined {
  if (!isFolder(location)) return undefined
  const folder = realPath(location)
  if (belongsToReprise(folder)) return undefined
  const typescript = namesIn(folder).filter(
    (file) => /\.[cm]?ts$/.test(file) && isFile(path.join(folder, file)),
  )
  const tests = typescript.filter((file) => TEST.test(file))
  const sourceFiles = typescript.filter((file) => !TEST.test(file) && !NOT_A_SOLUTION.test(file))
  const found = readRecords(folder)
  const records = slug ? { ...found, metadata: { ...found.metadata, exercise: slug } } : found
  const number = numberOf(path.basename(folder))
  const name = path.basename(number === undefined ? folder : path.dirname(folder))
  const testFiles = chooseSpec(folder, tests, name, records)

  const hasTypeScript = testFiles.length + sourceFiles.length > 0
  const isRecorded = Boolean(records.metadata.track ?? records.config.files?.solution)
  if (!hasTypeScript && !isRecorded) return undefined
  const isNamedForIt = [...tests, ...sourceFiles].some(
    (file) => slugOf(stemOf(file)) === slugOf(name),
  )
  return {
    path: folder,
    name,
    number,
    isCertain: hasRecords(folder) || isNamedForIt,
    hasRecords: hasRecords(folder),
    otherTrack: hasTypeScript ? undefined : otherTrackOf(records),
    otherAuthor: otherAuthorOf(folder, records),
    records,
    testFiles,
    otherTestFiles: tests.filter((file) => !testFiles.includes(file)),
    sourceFiles,
  }
}

/** Whether `<track>/<slug>/` or `<track>/<slug>/<n>/` is the end of its path. */
export function liesInTrack({ path: folder, number }: ExerciseFolder): boolean {
  return folder.split(path.sep).at(number === undefined ? -2 : -3) === 'typescript'
}

/** `clock/clock.ts` alone could be anybody's file. This asks for some sign of Exercism. */
export function isFromExercism(folder: ExerciseFolder): boolean {
  const hasSpec = folder.testFiles.some((name) => name.includes('.test.'))
  return folder.hasRecords || hasSpec || liesInTrack(folder)
}

/** The exercise's slug, even where the folder has been renamed. */
export function slugIn({ records, name, testFiles, sourceFiles }: ExerciseFolder): string {
  const [spec, another] = testFiles.map(stemOf)
  const [source, more] = sourceFiles.map(stemOf)
  const isPair = another === undefined && sourceFiles.some((file) => stemOf(file) === spec)
  const lone = spec === undefined && more === undefined ? source : undefined
  const byFile = isPair ? spec : lone
  const isTelling = byFile !== undefined && !/^(index|main|solution)$/.test(byFile)
  return slugOf(records.metadata.exercise || (isTelling ? byFile : name))
}
