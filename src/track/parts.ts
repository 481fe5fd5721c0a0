import { type Exercise, exerciseText } from './exercise'
import { type Section, sectionsOf } from './notes'

/** One step of an exercise's task. */
export interface Part {
  /** From 1. */
  readonly number: number
  readonly title: string
  /** The titles of its top-level describes. */
  readonly tests: readonly string[]
}

export function partsOf({ parts }: Exercise): Part[] {
  return parts.map((part, index) => ({ ...part, number: index + 1 }))
}

export const headingOf = ({ number, title }: Part): string => `${number}. ${title}`

/** The title of the top-level describe in a test's full name. */
export const groupOf = (test: string): string => test.split(' > ', 1)[0] ?? ''

/** `test` is a test's full name. */
export function isInPart(test: string, { tests }: Part): boolean {
  return tests.some((title) => test === title || test.startsWith(`${title} > `))
}

/** A heading may put backticks around code, which a title in exercise.json may leave out. */
function sectionFor(part: Part, sections: readonly Section[]): string {
  const bare = (text: string): string => text.replaceAll('`', '')
  return sections.find(({ title }) => bare(title) === bare(headingOf(part)))?.body ?? ''
}

/** Markdown */
export function instructionsOf(exercise: Exercise, part: Part): string {
  const readme = exerciseText(exercise, 'README.md')
  return sectionFor(part, [...sectionsOf(readme, 3), ...sectionsOf(readme, 2)])
}

/** From a nudge to nearly the answer. Without a part, those of the whole exercise. */
export function hintsOf(exercise: Exercise, part?: Part): Section[] {
  const sections = sectionsOf(exerciseText(exercise, 'hints.md'), 2)
  if (part !== undefined) return sectionsOf(sectionFor(part, sections), 3)
  const parts = partsOf(exercise)
  return parts.length === 0 ? sections : parts.flatMap((each) => hintsOf(exercise, each))
}
