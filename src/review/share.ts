import * as v from 'valibot'
import { fingerprint } from '../base/hash'
import { jsonText } from '../base/json-file'
import type { SourceFiles } from '../base/source-text'
import { UserError } from '../base/errors'
import { warn } from '../base/warnings'
import { count, cut } from '../base/words'
import { type AuthorRecord, identifyOwner, idSchema, readAuthor } from '../workspace/authors'
import { decodeFiles, encodingNotices } from '../workspace/code'
import { formatOf, readComments } from '../workspace/comments'
import { type History, readHistory, slugsOf } from '../workspace/history'
import { type Iteration, iterationName, ME, type Result } from '../workspace/iteration'
import { codeOf, ownSpecOf } from '../workspace/iteration-files'
import { isSlug, limitProblem, MAX_ITERATIONS, MAX_NOTE_LENGTH } from '../workspace/limits'
import { recordSent } from '../workspace/sent'
import type { Workspace } from '../workspace/workspace'
import { ownAuthors, soleReturnedAuthor } from './returned-work'
import {
  iterationSchema,
  MAX_EARLIER_RESULTS,
  MAX_OTHER_IDS,
  MAX_SHARE_BYTES,
  MAX_SHARED_ITERATIONS,
  type Share,
  SHARE_KIND,
  type SharedIteration,
  type SharedResult,
} from './share-file'
import { shareable } from './threads'

const asList = (files: SourceFiles): SharedIteration['files'] =>
  Object.entries(files).map(([name, text]) => ({ name, text }))

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined =>
  items.length > 0 ? items : undefined

/** An iteration's record takes any text as its id, and a share file does not. */
export const sharedId = ({ id }: Iteration): string => (v.is(idSchema, id) ? id : fingerprint(id))

function sharedResult({ status, passed, total, firstFailure, specHash }: Result): SharedResult {
  return { status, passed, total, firstFailure, specHash }
}

/** Nothing, if `import` would refuse it. An earlier release saved some, and a merge can add comments. */
function shared(
  iteration: Iteration,
  owner: AuthorRecord,
  problems: string[],
): SharedIteration | undefined {
  const { number, createdAt, entry, result, earlierResults, slug } = iteration
  const name = `iteration ${iterationName(iteration)} of ${slug}`
  const [code, spec, log] = [codeOf(iteration), ownSpecOf(iteration), readComments(iteration)]
  problems.push(...log.problems)
  const note = iteration.note && cut(iteration.note, MAX_NOTE_LENGTH)
  if (note !== iteration.note) {
    problems.push(
      `the end of the note on ${name}: the limit is ${count(MAX_NOTE_LENGTH, 'character')}.`,
    )
  }
  const data: SharedIteration = {
    id: sharedId(iteration),
    number,
    createdAt,
    note,
    entry,
    files: asList(decodeFiles(code.files)),
    spec: spec && {
      solution: spec.solution,
      testFiles: [...spec.testFiles],
      files: asList(spec.files),
    },
    result: result && sharedResult(result),
    earlierResults: unlessEmpty(earlierResults.slice(-MAX_EARLIER_RESULTS).map(sharedResult)),
    comments: shareable(log.events).map((event) =>
      owner.ids.includes(event.by.id) ? { ...event, by: { ...event.by, name: owner.name } } : event,
    ),
  }
  const what =
    limitProblem({ code, spec, comments: data.comments })?.what ??
    (v.is(iterationSchema, data)
      ? undefined
      : 'has a number or a time that a share file cannot hold')
  if (what === undefined) {
    warn(...encodingNotices(iteration.folder, code.files))
    return data
  }
  problems.push(`${name}, which ${what}.`)
  return undefined
}

function sharedSolution(
  { iterations, damaged }: History,
  slug: string,
  owner: AuthorRecord,
  problems: string[],
): Share['solutions'] {
  problems.push(...damaged.map(({ problem }) => problem))
  if (!isSlug(slug)) {
    problems.push(`"${slug}", which is not the slug of an exercise. Rename its folder.`)
    return []
  }
  if (iterations.length > MAX_ITERATIONS) {
    problems.push(`all but the latest ${MAX_ITERATIONS} iterations of ${slug}, which is the limit.`)
  }
  const sound = iterations
    .slice(-MAX_ITERATIONS)
    .flatMap((each) => shared(each, owner, problems) ?? [])
  return sound.length > 0 ? [{ exercise: slug, iterations: sound }] : []
}

const otherIdsOf = ({ ids }: AuthorRecord): string[] | undefined =>
  unlessEmpty(ids.slice(1, MAX_OTHER_IDS + 1))

export interface PackedShare {
  readonly share: Share
  readonly text: string
  /** What was left out, because it could not be read or is over a limit. */
  readonly problems: readonly string[]
  /** Call this once the file is written. */
  recordAsSent(): void
}

/** The names under which that author's work is stored here. */
const storedUnder = (workspace: Workspace, author: string): string[] =>
  author === ME ? ownAuthors(workspace) : [author]

export const slugsToShare = (workspace: Workspace, author: string): string[] => [
  ...new Set(storedUnder(workspace, author).flatMap((name) => slugsOf(workspace, name))),
]

/** One author's work and no one else's, with every comment on it. */
export function packShare(
  workspace: Workspace,
  author: string,
  slugs: readonly string[],
): PackedShare {
  const from = identifyOwner(workspace)
  const [owner, theirs] = [readAuthor(workspace, ME), readAuthor(workspace, author)]
  const problems: string[] = []
  const about = { id: theirs.ids[0], name: theirs.name ?? author, otherIds: otherIdsOf(theirs) }
  const names = storedUnder(workspace, author)
  const solutions = slugs.flatMap((slug) => {
    const histories = names.map((name) => readHistory(workspace, name, slug))
    const history = {
      iterations: histories.flatMap(({ iterations }) => iterations),
      damaged: histories.flatMap(({ damaged }) => damaged),
    }
    return sharedSolution(history, slug, owner, problems)
  })
  const iterations = solutions.flatMap((solution) => solution.iterations)
  const events = iterations.flatMap(({ comments }) => comments)
  const hasLearners = (author !== ME && !soleReturnedAuthor(workspace)) || undefined
  const share: Share = {
    kind: SHARE_KIND,
    format: events.some((event) => formatOf(event) === 2) ? 2 : 1,
    from: { ...from, otherIds: otherIdsOf(owner), hasLearners },
    about: author === ME ? undefined : about,
    solutions,
  }
  const text = jsonText(share)
  const isTooMany = iterations.length > MAX_SHARED_ITERATIONS
  if (isTooMany || Buffer.byteLength(text) > MAX_SHARE_BYTES) {
    const limit = isTooMany
      ? count(MAX_SHARED_ITERATIONS, 'iteration')
      : `${MAX_SHARE_BYTES / 2 ** 20} MB`
    throw new UserError(
      `The file would be over the limit of ${limit}. Share one exercise at a time.`,
    )
  }
  const written = events.flatMap(({ id, by }) => (owner.ids.includes(by.id) ? id : []))
  const recordAsSent = (): void => names.forEach((name) => recordSent(workspace, name, written))
  return { share, text, problems, recordAsSent }
}
