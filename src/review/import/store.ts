// The one way in which incoming work is stored. It only ever adds.
import { UserError } from '../../base/errors'
import { type Notice, notice } from '../../base/notice'
import { authorIds, identifyOwner, updateAuthor } from '../../workspace/authors'
import { type CommentEvent, isMessage, storeComment } from '../../workspace/comments'
import { readHistory } from '../../workspace/history'
import { type Iteration, ME, type Result } from '../../workspace/iteration'
import { recordResult } from '../../workspace/results'
import { sameAsAny, type Saved, saveIteration } from '../../workspace/save'
import { recordSent } from '../../workspace/sent'
import type { Workspace } from '../../workspace/workspace'
import { safeName } from '../author-name'
import { hasLearners } from '../scope'
import { AuthorMatcher, idsOf, type IncomingWork } from './author-matcher'
import { duplicatesOf, idOf } from './duplicates'
import type { Found, IncomingIteration } from './incoming'
import { splitReturned } from './own-work'
import { isSentByAuthor } from './sender'

export interface Imported {
  readonly author: string
  readonly exercise: string
  /** The numbers that the new iterations have here. */
  readonly added: readonly number[]
  /** How many were here already. */
  readonly known: number
  /** New comments and replies. */
  readonly comments: number
  /** Other news of comments: resolved, reopened, edited or deleted. */
  readonly updates: number
  readonly approvals: number
}

export interface StoreOptions {
  /** The name after --as, already checked. */
  readonly as?: string
  /** The user has said that the work which is sent back without an id is their own. */
  readonly isMine?: boolean
  readonly notify: (notice: Notice) => void
  readonly progress?: (done: number, total: number) => void
}

function groupByPerson(solutions: readonly Found[]): IncomingWork[] {
  const groups = new Map<string, { person: Found['author']; solutions: Found[] }>()
  for (const solution of solutions) {
    const key = JSON.stringify([solution.author.home, solution.author.name])
    const work = groups.get(key) ?? { person: solution.author, solutions: [] }
    groups.set(key, work)
    work.solutions.push(solution)
  }
  return [...groups.values()]
}

const asClaim = (result: Result): Result => ({ ...result, claimed: true })

function save(workspace: Workspace, author: string, found: Found, each: IncomingIteration): Saved {
  const { code, number, createdAt, note, spec, result } = each
  const id = idOf(each)
  const foreign = !(found.author.isMine && author === ME)
  const passedOn = found.author.sentBy !== undefined || undefined
  const origin = { source: found.source, number, foreign, passedOn }
  const draft = {
    author,
    slug: found.slug,
    id,
    number,
    code,
    createdAt,
    note,
    spec,
    origin,
    result: result && asClaim(result),
    earlierResults: each.earlierResults?.map(asClaim),
  }
  // Another import of the same file may be running.
  return saveIteration(workspace, draft, (saved) =>
    sameAsAny(
      saved.filter((other) => other.id === id),
      draft,
    ),
  )
}

function storeSolution(workspace: Workspace, author: string, found: Found, as?: string): Imported {
  const duplicates = duplicatesOf(
    found.iterations,
    readHistory(workspace, author, found.slug).iterations,
  )
  const added: number[] = []
  const news: CommentEvent[] = []
  const placed = (each: IncomingIteration): Iteration => {
    const duplicate = duplicates.get(each)
    if (duplicate === undefined) {
      const { iteration, isNew } = save(workspace, author, found, each)
      if (isNew) added.push(iteration.number)
      return iteration
    }
    const isFirstClaim =
      each.result !== undefined && duplicate.result === undefined && author !== ME
    return isFirstClaim ? recordResult(workspace, duplicate, asClaim(each.result)) : duplicate
  }
  for (const each of found.iterations) {
    const iteration = placed(each)
    for (const event of each.comments ?? []) {
      const isSender = as !== undefined && event.by.id === found.author.sentBy
      const named = isSender ? { ...event, by: { ...event.by, name: as } } : event
      if (storeComment(iteration, named)) news.push(event)
    }
  }
  const comments = news.filter(isMessage).length
  const approvals = news.filter(({ kind }) => kind === 'approve').length
  const updates = news.length - comments - approvals
  const known = found.iterations.length - added.length
  return { author, exercise: found.slug, added, known, comments, updates, approvals }
}

/** What comes in someone else's file has reached them, whatever way it took. */
function noteWhatArrived(workspace: Workspace, author: string, work: IncomingWork): void {
  const mine = authorIds(workspace, ME)
  if (mine.includes(work.person.sentBy ?? work.person.id ?? '')) return
  const ids = work.solutions
    .flatMap(({ iterations }) => iterations.flatMap(({ comments = [] }) => comments))
    .flatMap(({ id, by }) => (mine.includes(by.id) ? id : []))
  recordSent(workspace, author, ids)
}

/** Whether only the user can say whose this is: a mentor sent it, and nothing here shows its author. */
export function mayBeMine(workspace: Workspace, solutions: readonly Found[]): boolean {
  const [work, another] = groupByPerson(solutions)
  if (work === undefined || another !== undefined || !isSentBackWithoutId(solutions)) return false
  return !hasLearners(workspace) && !new AuthorMatcher(workspace).isMine(work)
}

export const isSentBackWithoutId = (solutions: readonly Found[]): boolean =>
  solutions.every(({ source, author }) => source === 'share' && author.sentBy && !author.id)

/** `--as me`: the user's own work from another machine, whose comments are theirs too. */
function adoptAsMine(workspace: Workspace, { person }: IncomingWork): void {
  if (person.id === undefined) return
  identifyOwner(workspace)
  updateAuthor(workspace, ME, { ids: idsOf(person) })
}

export function storeIncoming(
  workspace: Workspace,
  solutions: readonly Found[],
  { as, isMine, notify, progress }: StoreOptions,
): Imported[] {
  const groups = groupByPerson(solutions)
  const senders = new Set(
    groups.flatMap(({ person }) => person.sentBy ?? person.id ?? person.handle ?? []),
  )
  if (as !== undefined && senders.size > 1) {
    throw new UserError(
      `--as names one person, and this is from ${senders.size}. Leave it out, or import one at a time.`,
    )
  }
  const matcher = new AuthorMatcher(workspace)
  const imported: Imported[] = []
  const store = (author: string, work: IncomingWork): void => {
    imported.push(...work.solutions.map((found) => storeSolution(workspace, author, found, as)))
    noteWhatArrived(workspace, author, work)
    matcher.refresh(author)
    progress?.(imported.length, solutions.length)
  }
  // For work that was passed on, --as names the sender and not the author.
  const chosenFor = ({ person }: IncomingWork): string | undefined =>
    person.sentBy === undefined ? as : undefined

  const linkSender = (author: string, work: IncomingWork): void => {
    const { sentBy } = work.person
    if (sentBy === undefined || !isSentByAuthor(workspace, author, work, as)) return
    updateAuthor(workspace, author, { ids: [sentBy] })
    notify(
      notice('sender-known', `The sender's comments are shown as ${author}'s, whose work this is.`),
    )
  }

  // Those who are known go first, so that a stranger of the same name cannot take their place.
  const newcomers: IncomingWork[] = []
  for (let work of groups) {
    const chosen = chosenFor(work)
    if (chosen === ME || (chosen === undefined && work.person.isMine)) {
      adoptAsMine(workspace, work)
      store(ME, work)
      continue
    }
    if (chosen === undefined && (isMine || matcher.isMine(work))) {
      const [mine, rest] = splitReturned(workspace, matcher, work, isMine)
      store(ME, mine)
      if (rest.solutions.length === 0) continue
      work = rest
    }
    const author = matcher.recognise(work, chosen)
    if (author === undefined) newcomers.push(work)
    else {
      linkSender(author, work)
      store(author, work)
    }
  }
  for (const work of newcomers) {
    const chosen = chosenFor(work)
    // Two files from one newcomer: the first has made them known.
    const known = matcher.recognise(work, chosen)
    const author = known ?? matcher.add(work, chosen)
    const wanted = chosen ?? safeName(work.person.name)
    if (known === undefined && author !== wanted) {
      notify(
        notice(
          'author-renamed',
          `Someone else here is called ${wanted}, so this one is ${author}.`,
        ),
      )
    }
    store(author, work)
  }
  return imported
}
