// The comments on an iteration, with the names that people have in this workspace.
import { folded } from '../base/files'
import { UserError } from '../base/errors'
import { type AuthorRecord, type Person, readAuthor } from '../workspace/authors'
import { readComments } from '../workspace/comments'
import { type Iteration, ME } from '../workspace/iteration'
import { readSent } from '../workspace/sent'
import type { Workspace } from '../workspace/workspace'
import { type Mark, marksFrom, type Speaker, type Thread, threadsFrom } from './threads'
import { unsentIn } from './unsent'

export interface Discussion {
  readonly threads: readonly Thread[]
  readonly marks: readonly Mark[]
  /** The ids of what the user has written here, and not yet put in a share file. */
  readonly unsent: readonly string[]
  /** Why some comment could not be read. */
  readonly problems: readonly string[]
}

function speakers(
  author: string,
  theirs: AuthorRecord,
  mine: AuthorRecord,
  everyone: readonly Person[],
): (person: Person) => Speaker {
  // People may name themselves after their first comment.
  const nameOf = (id: string): string =>
    everyone.findLast((each) => each.id === id && each.name?.trim())?.name ?? 'mentor'
  const others = [...new Set(everyone.map(({ id }) => id))].filter(
    (id) => !mine.ids.includes(id) && !theirs.ids.includes(id),
  )
  return ({ id }) => {
    if (mine.ids.includes(id)) return { name: ME, isMe: true, isAuthor: author === ME }
    if (theirs.ids.includes(id)) return { name: author, isMe: false, isAuthor: true }
    const taken = [ME, author, ...others.filter((other) => other !== id).map(nameOf)].map(folded)
    const isAmbiguous = taken.includes(folded(nameOf(id).trim()))
    const name = isAmbiguous ? `${nameOf(id)} (${id.slice(0, 4)})` : nameOf(id)
    return { name, isMe: false, isAuthor: false }
  }
}

export function discussionOf(workspace: Workspace, iteration: Iteration): Discussion {
  const log = readComments(iteration)
  const problems = [...log.problems]
  if (log.events.length === 0) return { threads: [], marks: [], unsent: [], problems }

  const recordOf = (author: string): AuthorRecord => {
    try {
      return readAuthor(workspace, author)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problems.push(error.message)
      return { ids: [] }
    }
  }
  const { author } = iteration
  const everyone = log.events
    .toSorted((a, b) => a.createdAt.localeCompare(b.createdAt))
    .map(({ by }) => by)
  const mine = recordOf(ME)
  const speakerFor = speakers(author, recordOf(author), mine, everyone)
  return {
    threads: threadsFrom(log.events, speakerFor),
    marks: marksFrom(log.events, speakerFor),
    unsent: unsentIn(log.events, mine.ids, readSent(workspace, author)),
    problems: [...new Set(problems)],
  }
}
