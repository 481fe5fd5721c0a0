import { lines } from '../../base/words'
import { letterAt } from '../../compare/summary'
import { paint } from '../paint'
import { inline, padEnd, widthOf } from '../text'

/** How the parts of a comparison name its candidates. */
export interface Labels {
  /** The letter and the name, as wide as the widest. */
  column(name: string): string
  /** "A, C" */
  letters(names: readonly string[]): string
}

export function labelsFor(names: readonly string[], width: number): Labels {
  const letterOf = (name: string): string => letterAt(names.indexOf(name))
  // A long name is a path, and its end says the most.
  const room = Math.max(Math.floor(width * 0.36), 12)
  const shortened = (name: string): string => {
    const text = /^\d+$/.test(name) ? `iteration ${name}` : inline(name)
    return text.length > room ? `…${text.slice(1 - room)}` : text
  }
  const nameWidth = Math.max(...names.map((name) => widthOf(shortened(name))))
  return {
    column: (name) =>
      `${padEnd(paint.bold(letterOf(name)), 3)}${padEnd(shortened(name), nameWidth)}`,
    letters: (some) => some.map(letterOf).join(', '),
  }
}

export function section(title: string, body: string): string {
  return lines(paint.bold(title), body)
}
