import fs from 'node:fs'
import path from 'node:path'
import { listFolder, isFile, isInside, realPath, shownPath } from '../../../base/files'
import { UserError } from '../../../base/errors'
import { exerciseText, solutionName } from '../../../track/exercise'
import { findExercise } from '../../../track/track'
import { ownerIdOf, readAuthor } from '../../../workspace/authors'
import { decodeFiles, encodingNotices, readCode } from '../../../workspace/code'
import { readComments } from '../../../workspace/comments'
import { authorsOf, readHistory, slugsOf } from '../../../workspace/history'
import { EXAMPLE, ME } from '../../../workspace/iteration'
import { codeOf, ownSpecOf } from '../../../workspace/iteration-files'
import { MARKER, openWorkspace, type Workspace } from '../../../workspace/workspace'
import { soleReturnedAuthor } from '../../returned-work'
import { sharedId } from '../../share'
import { shareable } from '../../threads'
import type {
  IncomingAuthor,
  IncomingIteration,
  IncomingSolution,
  ImportContext,
  ImportSource,
} from '../incoming'
import { authorAt } from '../path-names'

function savedBy(
  theirs: Workspace,
  author: string,
  slug: string,
  context: ImportContext,
): IncomingIteration[] {
  const { iterations, damaged } = readHistory(theirs, author, slug)
  for (const { problem } of damaged) context.refuse(problem)
  return iterations.map((iteration) => {
    const { number, createdAt, note, result, earlierResults } = iteration
    const { events, problems } = readComments(iteration)
    for (const problem of problems) context.refuse(problem)
    const code = codeOf(iteration)
    for (const each of encodingNotices(iteration.folder, code.files)) context.notify(each)
    return {
      id: sharedId(iteration),
      code,
      spec: ownSpecOf(iteration),
      comments: shareable(events),
      ...{ number, createdAt, note, result, earlierResults },
    }
  })
}

/** People push their work and forget to submit it, and it is still what they want reviewed. */
function unsubmitted(
  theirs: Workspace,
  author: IncomingAuthor,
  context: ImportContext,
): IncomingSolution[] {
  const solutions = path.join(theirs.root, 'solutions')
  const submitted = slugsOf(theirs, ME)
  return listFolder(solutions).flatMap(({ name: slug }) => {
    const file = path.join(solutions, slug, solutionName(slug))
    const exercise = findExercise(slug, context.workspace.root)
    if (exercise === undefined || submitted.includes(slug) || !isFile(file)) return []
    if (!isInside(solutions, realPath(file))) {
      context.refuse(`${shownPath(file)} is a link that leads out of its folder.`)
      return []
    }
    const code = readCode(file, solutions)
    if (decodeFiles(code.files)[code.entry] === exerciseText(exercise, code.entry)) return []
    for (const each of encodingNotices(path.dirname(file), code.files)) context.notify(each)
    const createdAt = fs.statSync(file).mtime.toISOString()
    const note = 'The working copy. It had not been submitted.'
    return [{ author, slug, iterations: [{ code, createdAt, note }] }]
  })
}

/** Someone else's workspace, such as a git clone. */
export const workspaceSource: ImportSource = {
  name: 'workspace',

  claims: (location) => isFile(path.join(location, MARKER)),

  read(location, context) {
    for (const name of [MARKER, 'iterations', path.join('iterations', ME)]) {
      if (fs.lstatSync(path.join(location, name), { throwIfNoEntry: false })?.isSymbolicLink()) {
        throw new UserError(
          `${shownPath(path.join(location, name))} is a link, and was not followed.`,
        )
      }
    }
    const theirs = openWorkspace(location)
    const record = readAuthor(theirs, ME)
    const owner: IncomingAuthor = {
      id: ownerIdOf(theirs),
      otherIds: record.ids.slice(1),
      name: record.name ?? authorAt(location, [], context).name,
      home: location,
    }
    const sender = { name: record.name, hasLearners: soleReturnedAuthor(theirs) === undefined }
    const guest = (author: string): IncomingAuthor => {
      const [id, ...otherIds] = readAuthor(theirs, author).ids
      return {
        id,
        otherIds,
        name: author,
        home: path.join(location, author),
        sentBy: owner.id ?? location,
        sender,
      }
    }
    const saved = authorsOf(theirs)
      .filter((name) => name !== EXAMPLE)
      .flatMap((name) => {
        const author = name === ME ? owner : guest(name)
        return slugsOf(theirs, name).map((slug) => ({
          author,
          slug,
          iterations: savedBy(theirs, name, slug, context),
        }))
      })
    return [...saved, ...unsubmitted(theirs, owner, context)]
  },
}
