import { paragraphs } from '../../base/words'
import type { Section } from '../../track/notes'
import { markdown } from '../markdown'
import { paint } from '../paint'

/** `number` counts from 1. */
export function hintView(hints: readonly Section[], number: number, width: number): string {
  const { title = '', body = '' } = hints[number - 1] ?? {}
  const heading = markdown(`Hint ${number} of ${hints.length}: ${title}`, width)
  return paragraphs(paint.bold(heading), markdown(body, width))
}
