// Authors and exercises, as far as the names of files and folders tell them.
import path from 'node:path'
import { NAMELESS, tidyName } from '../author-name'
import type { IncomingAuthor, ImportContext } from './incoming'

/** Words that say what a file is or where it landed, and not whose it is. */
const GENERIC = new Set(
  (
    'share shared reprise solution solutions submission submissions iterations exercises src ' +
    'typescript ts json index main downloads desktop documents inbox tmp temp out workspace'
  ).split(' '),
)

export const stemOf = (location: string): string =>
  tidyName(path.parse(location).name).replaceAll('_', '-')

/** The longest known slug among the words of a name: `clock` in `sam-clock`. */
export function slugIn(name: string, { knownSlugs }: ImportContext): string | undefined {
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
  location: string,
  slugs: readonly string[],
  { root, workspace }: ImportContext,
): Pick<IncomingAuthor, 'name' | 'home'> {
  // "clock (2).ts" is a second download, and not by someone called 2.
  const own = personIn(stemOf(location.replace(/ ?\(\d+\)(?=\.\w+$)/, '')), slugs)
  if (own !== '') return { name: own, home: path.join(path.dirname(location), own) }

  const top = location === root ? path.dirname(root) : root
  for (
    let folder = path.dirname(location);
    folder !== workspace.root;
    folder = path.dirname(folder)
  ) {
    const name = personIn(tidyName(path.basename(folder)), slugs)
    if (name !== '') return { name, home: folder }
    if (folder === top) break
  }
  return { name: NAMELESS, home: path.dirname(location) }
}
