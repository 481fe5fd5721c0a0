import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile, namesIn, shownPath } from '../base/files'
import { readJson } from '../base/json-file'
import { readText } from '../base/source-text'
import { isEdit } from './edit'
import { type Design, EXERCISE_FORMAT, type Metadata, metadataSchema } from './metadata'

export interface Exercise extends Metadata {
  readonly slug: string
  readonly folder: string
}

/** A design that ships with an exercise, such as iterations/3-single-minutes.ts. */
export interface Reference {
  readonly number: number
  /** `single-minutes` */
  readonly name: string
  /** `3-single-minutes` */
  readonly id: string
  readonly file: string
  readonly design: Design | undefined
}

export function readExercise(folder: string): Exercise {
  const metadata = readJson(path.join(folder, 'exercise.json'), metadataSchema, EXERCISE_FORMAT)
  return { ...metadata, slug: path.basename(folder), folder }
}

/** For the parts of exercise.json that are validated only when they are used. */
export function invalidMetadata({ folder }: Exercise, problem: string | undefined): UserError {
  return new UserError(
    `${shownPath(path.join(folder, 'exercise.json'))} is not valid at ${problem}`,
  )
}

export const solutionName = (slug: string): string => `${slug}.ts`
export const specName = (slug: string): string => `${slug}.spec.ts`
/** Tests of what is good to have, and that a solution can pass without. */
export const EXTRA_SPEC = 'extra.spec.ts'

/** The text of one of an exercise's files. One that is not written yet is empty. */
export function exerciseText(exercise: Exercise, name: string): string {
  const file = path.join(exercise.folder, name)
  return isFile(file) ? readText(file) : ''
}

export function referencesOf(exercise: Exercise): Reference[] {
  const folder = path.join(exercise.folder, 'iterations')
  return namesIn(folder)
    .flatMap((fileName) => {
      const [, number, name] = /^(\d+)-(.+)\.ts$/.exec(fileName) ?? []
      if (number === undefined || name === undefined) return []
      const file = path.join(folder, fileName)
      const design = exercise.designs[name]
      return [{ number: Number(number), name, id: `${number}-${name}`, file, design }]
    })
    .sort((a, b) => a.number - b.number)
}

/** From what a beginner writes to the best design. A reference's number only says when it was added. */
export function inReadingOrder(exercise: Exercise): Reference[] {
  const order = exercise.readingOrder ?? []
  const placeOf = ({ name }: Reference): number => order.indexOf(name)
  return referencesOf(exercise).sort((a, b) => placeOf(a) - placeOf(b))
}

/** Whole solutions, and edits to a reference. */
export function solutionsIn(folder: string): string[] {
  return namesIn(folder)
    .filter((name) => name.endsWith('.ts') || isEdit(name))
    .map((name) => path.join(folder, name))
}

/** The files of the solutions that pass the spec, and leave a challenge open. */
export const flawsOf = ({ folder }: Exercise): string[] => solutionsIn(path.join(folder, 'flaws'))

export const referenceName = ({ name }: Reference): string => `ref/${name}`

/** For the commands that need hints, references or a stub. */
export function needExercise(
  { exercise, slug }: { exercise: Exercise | undefined; slug: string },
  what: string,
): Exercise {
  if (exercise !== undefined) return exercise
  throw new UserError(
    `${slug} is not in the track, so it has no ${what}. \`reprise list\` shows what is.`,
  )
}
