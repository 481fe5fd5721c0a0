// What `reprise comment` is told to act on: an iteration, its lines, or a thread.
import { UserError } from '../base/errors'
import { listed } from '../base/words'
import { findAuthor } from '../resolve/candidate'
import { commentIdsOf, type Lines } from '../workspace/comments'
import { authorsOf, readHistory, slugsOf } from '../workspace/history'
import { type Iteration, iterationName, ME } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { type Comments, commentsOn } from './show-comments'

const LEAST_ID_LENGTH = 4

/** `sam/2` and `2` name one iteration. `sam`, and nothing for oneself, name all of them. */
export function iterationsNamed(
  workspace: Workspace,
  slug: string,
  typed = ME,
): readonly Iteration[] {
  if (/^(current|ref[/\\].*)$/i.test(typed)) {
    throw new UserError(
      `A comment goes on a saved iteration, such as 2 or learner/2, and ${typed} is none.`,
    )
  }
  const [, name, number] = /^(?:(.+)[/\\])?(\d+)\/?$/.exec(typed) ?? [
    typed,
    typed.replace(/\/$/, ''),
  ]
  const author = findAuthor({ workspace }, name ?? ME)
  const { iterations } = readHistory(workspace, author, slug)
  const named = iterations.filter((each) => number === undefined || each.number === Number(number))
  if (named.length > 0) return named
  if (iterations.length > 0) {
    throw new UserError(
      `${slug} has no iteration ${typed}. Choose ${listed(iterations.map(iterationName), 'or')}.`,
    )
  }
  throw new UserError(
    author === ME
      ? `You have no iteration of ${slug}. \`reprise submit ${slug}\` saves one. Name someone else's as learner/2.`
      : `${author} has no iteration of ${slug}.`,
  )
}

export function everyIteration(workspace: Workspace, slug?: string): Iteration[] {
  return authorsOf(workspace).flatMap((author) =>
    slugsOf(workspace, author)
      .filter((each) => each === (slug ?? each))
      .flatMap((each) => readHistory(workspace, author, each).iterations),
  )
}

/** The message whose id starts so, and the thread that it is in. */
export function findMessage(
  workspace: Workspace,
  iterations: readonly Iteration[],
  typed: string,
): Comments['threads'][number] & { readonly message: string } {
  const fits = (id: string): boolean =>
    typed.length >= LEAST_ID_LENGTH && id.startsWith(typed.toLowerCase())
  const likely = iterations.filter((iteration) => commentIdsOf(iteration).some(fits))
  const found = commentsOn(workspace, likely).threads.flatMap((each) =>
    each.thread.messages.filter(({ id }) => fits(id)).map(({ id }) => ({ ...each, message: id })),
  )
  // Work that came back may be here twice: as the user's own, and under the mentor's name for them.
  const mine = found.filter(({ iteration }) => iteration.author === ME)
  const isOneMessage = new Set(found.map(({ message }) => message)).size === 1
  const [first, second] = isOneMessage && mine.length > 0 ? mine : found
  if (first === undefined) {
    throw new UserError(
      `There is no comment ${typed}. \`reprise comment <exercise> [author]\` lists them, with their ids.`,
    )
  }
  if (second === undefined) return first
  throw new UserError(
    `${typed} fits more than one comment. Give more of the id, or name the iteration too: ` +
      `reprise comment ${first.iteration.slug} ${first.name} …`,
  )
}

export function linesNamed(typed: string, file: string): Lines {
  const [, start, end = start] = /^\s*(\d+)\s*(?:(?:-|–|\.\.|:)\s*(\d+))?\s*$/.exec(typed) ?? []
  if (start !== undefined)
    return { file: file.replaceAll('\\', '/'), start: Number(start), end: Number(end) }
  throw new UserError(`"${typed}" names no lines. Write --line 12, or --line 12-15.`)
}
