// An author's name is also the name of a folder, on any system.
import { folded, isDeviceName } from '../base/files'
import { UserError } from '../base/errors'
import { EXAMPLE, ME } from '../workspace/iteration'

const MAX_LENGTH = 40
const RESERVED = new Set([ME, EXAMPLE, 'ref', 'current', 'node_modules'])
export const NAMELESS = 'learner'

/** "Ada Lovelace" becomes `ada-lovelace`. It is empty if the name has no letter or digit. */
export function tidyName(name: string): string {
  const words = name
    .normalize('NFKC')
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}_]*/gu)
  return [...(words ?? []).join('-')].slice(0, MAX_LENGTH).join('').replace(/-$/, '')
}

const isReserved = (name: string): boolean => RESERVED.has(folded(name)) || isDeviceName(name)

/** For a name that came in someone's file, where there is nobody to ask for another. */
export function safeName(name: string): string {
  const tidy = tidyName(name) || NAMELESS
  return isReserved(tidy) ? `${tidy}-${NAMELESS}` : tidy
}

/** For a name that the user typed after --as. */
export function chosenName(typed: string): string {
  const tidy = tidyName(typed)
  if (tidy === '' || /[/\\]/.test(typed)) {
    throw new UserError(`"${typed}" cannot be an author's name. Use letters, digits and hyphens.`)
  }
  if (tidy !== ME && isReserved(tidy)) {
    throw new UserError(`The name "${tidy}" has another meaning here. Choose a different one.`)
  }
  return tidy
}
