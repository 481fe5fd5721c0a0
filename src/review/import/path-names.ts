// Authors and exercises, as far as the names of files and folders tell them.
import path from 'node:path'
import { NAMELESS, tidyName } from '../author-name'
import type { IncomingAuthor, Search } from './incoming'

/** Words that say what a file is or where it landed, and not whose it is. */
const GENERIC = new Set(
  (
    'share shared reprise solution solutions submission submissions iterations exercises src ' +
    'typescript ts json index main downloads desktop documents inbox tmp temp out workspace'
  ).split(' '),
)

export const stemOf = (place: string): string =>
  tidyName(path.parse(place).name).replaceAll('_', '-')

/** The longest known slug among the words of a name: `clock` in `sam-clock`. */
export function slugIn(name: string, { knownSlugs }: Search): string | undefined {
  return [...knownSlugs]
    .filter((slug) => `-${name}-`.includes(`-${slug}-`))
    .sort((a, b) => b.length - a.length)[0]
}

function personIn(name: string, slugs: readonly string[]): string {
  const rest = slugs.reduce((text, slug) => text.replace(`-${slug}-`, '-'), `-${name}-`)
  return rest
    .split('-')
    .filter((word) => word !== '' && !GENERIC.has(word))
    .join('-')
}

/** The nearest part of a path that is neither an exercise nor a generic word. */
export function authorAt(
  place: string,
  slugs: readonly string[],
  { root, workspace }: Search,
): Pick<IncomingAuthor, 'name' | 'home'> {
  // "clock (2).ts" is a second download, and not by someone called 2.
  const own = personIn(stemOf(place.replace(/ ?\(\d+\)(?=\.\w+$)/, '')), slugs)
  if (own !== '') return { name: own, home: path.join(path.dirname(place), own) }

  const top = place === root ? path.dirname(root) : root
  for (let folder = path.dirname(place); folder !== workspace.root; folder = path.dirname(folder)) {
    const name = personIn(tidyName(path.basename(folder)), slugs)
    if (name !== '') return { name, home: folder }
    if (folder === top) break
  }
  return { name: NAMELESS, home: path.dirname(place) }
}
