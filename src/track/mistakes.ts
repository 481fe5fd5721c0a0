import path from 'node:path'
import { readText } from '../base/source-text'
import { type Exercise, solutionsIn } from './exercise'

/** A wrong solution that the spec must reject. */
export interface Mistake {
  /** The file's name without its extension. A variant's goes on after `--`. */
  readonly id: string
  /** From mistakes/, as in `variants/adds-a-day-once--two-fields.diff`. */
  readonly name: string
  readonly file: string
  /** The same mistake in another design, where it gives other wrong answers. */
  readonly isVariant: boolean
}

export function mistakesOf({ folder }: Exercise): Mistake[] {
  const inside = (prefix: string): Mistake[] =>
    solutionsIn(path.join(folder, 'mistakes', prefix)).map((file) => {
      const isVariant = prefix !== ''
      const { name, base } = path.parse(file)
      return {
        id: isVariant ? name.replace(/--.*/, '') : name,
        name: prefix + base,
        file,
        isVariant,
      }
    })
  return [...inside(''), ...inside('variants/')]
}

const IN_COMMENT = /^\/\/ Diagnosis: (.*(?:\n\/\/ .*)*)/m
const IN_EDIT = /^Diagnosis: (.*(?:\n(?!--- |diff |@@).+)*)/m

/** What to tell a learner who makes the mistake: the paragraph that starts with "Diagnosis:". */
export function messageFor(exercise: Exercise, id: string): string | undefined {
  const mistake = mistakesOf(exercise).find((each) => each.id === id && !each.isVariant)
  const text = mistake ? readText(mistake.file) : ''
  const [, message] = IN_EDIT.exec(text) ?? IN_COMMENT.exec(text) ?? []
  return message?.replace(/\n(\/\/ )?/g, ' ').trim()
}
