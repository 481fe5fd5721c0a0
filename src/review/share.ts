import * as v from 'valibot'
import { fingerprint } from '../base/hash'
import { jsonText } from '../base/json-file'
import type { SourceFiles } from '../base/source-text'
import { UserError } from '../base/user-error'
import { identifyOwner, idSchema, type Person, readAuthor } from '../workspace/authors'
import { readComments } from '../workspace/comments'
import { candidateOf, ownSpecOf, readHistory } from '../workspace/history'
import { type Iteration, ME } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import {
  MAX_SHARE_BYTES,
  type Share,
  SHARE_FORMAT,
  SHARE_KIND,
  type SharedIteration,
} from './share-file'
import { withoutWithdrawn } from './threads'

const asList = (files: SourceFiles): SharedIteration['files'] =>
  Object.entries(files).map(([name, text]) => ({ name, text }))

/** An iteration's record takes any text as its id, and a share file does not. */
export const travellingId = ({ id }: Iteration): string =>
  v.is(idSchema, id) ? id : fingerprint(id)

function shared(iteration: Iteration, from: Person, problems: string[]): SharedIteration {
  const { number, createdAt, note, entry, result } = iteration
  const spec = ownSpecOf(iteration)
  const log = readComments(iteration)
  problems.push(...log.problems)
  return {
    id: travellingId(iteration),
    number,
    createdAt,
    note,
    entry,
    files: asList(candidateOf(iteration).files),
    spec: spec && {
      solution: spec.solution,
      testFiles: [...spec.testFiles],
      files: asList(spec.files),
    },
    result: result && {
      status: result.status,
      passed: result.passed,
      total: result.total,
      firstFailure: result.firstFailure,
      specHash: result.specHash,
    },
    comments: withoutWithdrawn(log.events).map((event) =>
      event.by.id === from.id ? { ...event, by: from } : event,
    ),
  }
}

export interface Packed {
  readonly share: Share
  readonly text: string
  /** What could not be read, and so was left out. */
  readonly problems: readonly string[]
}

/** One author's work and no one else's, with every comment on it. */
export function packShare(workspace: Workspace, author: string, slugs: readonly string[]): Packed {
  const from = identifyOwner(workspace)
  const { ids, name } = readAuthor(workspace, author)
  const problems: string[] = []
  const solutions = slugs.map((slug) => {
    const { iterations, damaged } = readHistory(workspace, author, slug)
    problems.push(...damaged.map(({ problem }) => problem))
    return { exercise: slug, iterations: iterations.map((each) => shared(each, from, problems)) }
  })
  const share: Share = {
    kind: SHARE_KIND,
    format: SHARE_FORMAT,
    from,
    about: author === ME ? undefined : { id: ids[0], name: name ?? author },
    solutions: solutions.filter(({ iterations }) => iterations.length > 0),
  }
  const text = jsonText(share)
  if (Buffer.byteLength(text) > MAX_SHARE_BYTES) {
    throw new UserError(
      `The file would be over the limit of ${MAX_SHARE_BYTES / 2 ** 20} MB. ` +
        'Share one exercise at a time.',
    )
  }
  return { share, text, problems }
}
