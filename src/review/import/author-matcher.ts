// Decides which author of this workspace an incoming person is, and adds those who are new.
import { folded } from '../../base/files'
import { UserError } from '../../base/errors'
import {
  type AuthorRecord,
  createAuthor,
  hasAuthorRecord,
  MAX_NAME_LENGTH,
  ownerIdOf,
  readAuthor,
  updateAuthor,
} from '../../workspace/authors'
import { commentIdsOf } from '../../workspace/comments'
import { authorsOf, readHistory, slugsOf } from '../../workspace/history'
import { EXAMPLE, type Iteration, ME } from '../../workspace/iteration'
import type { Workspace } from '../../workspace/workspace'
import { safeName } from '../author-name'
import { iterationsBy, soleReturnedAuthor } from '../returned-work'
import type { Found, IncomingAuthor } from './incoming'
import { idOf, isDerived, duplicatesOf } from './duplicates'
import { matchesWorkingCopy } from './own-work'

/** All that one import holds of one person. */
export interface IncomingWork {
  readonly person: IncomingAuthor
  readonly solutions: readonly Found[]
}

interface KnownAuthor extends AuthorRecord {
  readonly author: string
  /** Their folder's name, as any file system would compare it. */
  readonly key: string
  /** The name that they would have had, were it free. */
  readonly wanted: string
  /** The ids of their iterations and of the comments on those. No one else's work has them. */
  readonly workIds: ReadonlySet<string>
  /** They have sent work without an id, and may do so again after their id has become known. */
  readonly sendsFiles: boolean
}

export const idsOf = ({ id, otherIds = [] }: IncomingAuthor): string[] =>
  id === undefined ? [] : [id, ...otherIds]

export class AuthorMatcher {
  private readonly members = new Map<string, KnownAuthor>()
  /** Authors that this import has given to someone without an id. */
  private readonly assigned = new Set<string>()

  constructor(private readonly workspace: Workspace) {
    // An import that failed half-way may have left an empty folder, which is nobody's yet.
    const isSomeone = (author: string): boolean =>
      hasAuthorRecord(workspace, author) || slugsOf(workspace, author).length > 0
    for (const author of authorsOf(workspace).filter(isSomeone)) {
      if (author !== EXAMPLE) this.refresh(author)
    }
  }

  /** Call this after storing an author's work, so that later arrivals are matched against it. */
  refresh(author: string): void {
    const iterations = iterationsBy(this.workspace, author)
    const workIds = iterations
      .flatMap((iteration) => [iteration.id, ...commentIdsOf(iteration)])
      .filter((id) => !isDerived(id))
    const record = this.recordOf(author)
    const wanted = folded(safeName(record.name ?? author))
    this.members.set(author, {
      ...record,
      author,
      key: folded(author),
      wanted,
      workIds: new Set(workIds),
      sendsFiles: iterations.some(({ origin }) =>
        ['file', 'exercism'].includes(origin?.source ?? ''),
      ),
    })
  }

  /** Whether this is the user's own work coming back. */
  isMine(work: IncomingWork): boolean {
    const { person, solutions } = work
    // A copy of this workspace has its ids too, but it also has work that is not here.
    if (person.sentBy === undefined) {
      const isHere = ({ slug, iterations }: Found): boolean =>
        duplicatesOf(iterations, this.saved(ME, slug)).size === iterations.length
      return this.hasMyId(work) && solutions.every(isHere)
    }
    const me = this.members.get(ME)
    if (me?.ids.includes(person.sentBy)) return false
    return (
      this.hasMyId(work) ||
      workIdsOf(solutions).some((workId) => me?.workIds.has(workId)) ||
      (person.id === undefined && solutions.some((found) => this.hasMyCode(found)))
    )
  }

  hasMyId({ person: { id } }: IncomingWork): boolean {
    const ids = this.members.get(ME)?.ids
    return id !== undefined && ids !== undefined && [...ids, ownerIdOf(this.workspace)].includes(id)
  }

  /** A mentor's working copy is no evidence: a short solution can be the same as a learner's. */
  hasMyCode(found: Found): boolean {
    const isMentor = this.others().length > 0 && !soleReturnedAuthor(this.workspace)
    return this.sharesCode(ME, [found]) || (!isMentor && matchesWorkingCopy(this.workspace, found))
  }

  /** The author whom ids or code show this to be, if any. `chosen` is the name after --as. */
  recognise({ person, solutions }: IncomingWork, chosen?: string): string | undefined {
    const wanted = folded(chosen ?? safeName(person.name))
    const workIds = workIdsOf(solutions)
    const isNamesake = (member: KnownAuthor): boolean => isCalled(member, wanted)
    const isSame = (member: KnownAuthor): boolean => {
      if (chosen !== undefined && !isNamesake(member)) return false
      const hasSameId = idsOf(person).some((id) => member.ids.includes(id))
      if (hasSameId || workIds.some((workId) => member.workIds.has(workId))) {
        // Copies of one workspace have one id. They show by their names, and by parting ways.
        return isNamesake(member) || !this.diverges(member.author, solutions)
      }
      const isFree = !this.assigned.has(member.author)
      const hasOtherId = person.id !== undefined && member.ids.length > 0
      return (
        isNamesake(member) && isFree && !hasOtherId && this.sharesCode(member.author, solutions)
      )
    }
    const matches = this.others().filter(isSame)
    const author = (matches.find(isNamesake) ?? matches[0])?.author
    return author === undefined ? undefined : this.assign(author, person)
  }

  /** For someone who was not recognised. A name is trusted only where nothing speaks against it. */
  add({ person }: IncomingWork, chosen?: string): string {
    const wanted = chosen ?? safeName(person.name)
    const wantedKey = folded(wanted)
    const namesake = this.others().find((member) =>
      chosen === undefined
        ? isCalled(member, wantedKey) &&
          person.id === undefined &&
          (member.ids.length === 0 || member.sendsFiles) &&
          !this.assigned.has(member.author)
        : member.key === wantedKey && (person.id === undefined || member.ids.length === 0),
    )
    if (namesake !== undefined) return this.assign(namesake.author, person)

    const taken = new Set(Array.from(this.members.values(), ({ key }) => key))
    const record = { ids: idsOf(person), name: (chosen ?? person.name).slice(0, MAX_NAME_LENGTH) }
    for (let number = 1; ; number++) {
      const author = number === 1 ? wanted : `${wanted}-${number}`
      if (taken.has(folded(author))) continue
      if (createAuthor(this.workspace, author, record)) return this.assign(author, person)
      // Another import got there first, perhaps with the same person.
      const theirs = this.recordOf(author)
      if (theirs.ids[0] === person.id && theirs.name === record.name)
        return this.assign(author, person)
    }
  }

  private assign(author: string, person: IncomingAuthor): string {
    if (person.id === undefined) this.assigned.add(author)
    updateAuthor(this.workspace, author, { ids: idsOf(person) })
    return author
  }

  private others(): KnownAuthor[] {
    return [...this.members.values()].filter(({ author }) => author !== ME)
  }

  /** One damaged record must not keep everyone else out. The ids in their work still identify them. */
  private recordOf(author: string): AuthorRecord {
    try {
      return readAuthor(this.workspace, author)
    } catch (error) {
      if (error instanceof UserError) return { ids: [] }
      throw error
    }
  }

  private saved(author: string, slug: string): readonly Iteration[] {
    return readHistory(this.workspace, author, slug).iterations
  }

  private sharesCode(author: string, solutions: readonly Found[]): boolean {
    return solutions.some(
      ({ slug, iterations }) => duplicatesOf(iterations, this.saved(author, slug)).size > 0,
    )
  }

  /** Whether a number stands for another iteration here, and not because a merge moved that one up. */
  private diverges(author: string, solutions: readonly Found[]): boolean {
    return solutions.some(({ slug, iterations }) => {
      const saved = this.saved(author, slug).filter(({ id }) => !isDerived(id))
      const isNew = (id: string): boolean => !isDerived(id) && !saved.some((each) => each.id === id)
      const absent = saved.filter(({ id }) => !iterations.some((each) => each.id === id))
      return iterations.some(
        (each) => isNew(idOf(each)) && absent.some(({ origin }) => origin?.number === each.number),
      )
    })
  }
}

const isCalled = (member: KnownAuthor, name: string): boolean =>
  member.wanted === name || member.key === name

function workIdsOf(solutions: readonly Found[]): string[] {
  return solutions
    .flatMap(({ iterations }) => iterations)
    .flatMap(({ id, comments = [] }) => [id ?? [], ...comments.map((comment) => comment.id)].flat())
}
