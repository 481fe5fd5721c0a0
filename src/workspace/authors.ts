// iterations/<author>/author*.json: who an author is, whatever their folder is called here.
import { randomUUID } from 'node:crypto'
import path from 'node:path'
import * as v from 'valibot'
import { UserError } from '../base/errors'
import { jsonText, readJson } from '../base/json-file'
import { exclusively } from './atomic'
import { readHistory, slugsOf } from './history'
import { ME } from './iteration'
import { fileInside } from './iteration-files'
import { addRevision, revisionsIn } from './revisions'
import { upgradeFormat, type Workspace } from './workspace'

const AUTHOR_FORMAT = 1
export const MAX_NAME_LENGTH = 100

/** A comment's id is also the name of its file. */
export const idSchema = v.pipe(v.string(), v.regex(/^[a-z0-9][a-z0-9-]{7,63}$/, 'it is no id'))
const nameSchema = v.pipe(v.string(), v.maxLength(MAX_NAME_LENGTH))

/** Someone as other workspaces know them. Two people can have one name, but not one id. */
export const personSchema = v.object({ id: idSchema, name: v.optional(nameSchema) })
export type Person = v.InferOutput<typeof personSchema>

const authorSchema = v.object({
  format: v.literal(AUTHOR_FORMAT),
  /** One for each workspace that they write from. None if all that came was loose files. */
  ids: v.array(idSchema),
  /** The name that they came under. The folder's may differ, so as to be safe and unique. */
  name: v.optional(nameSchema),
})
export type AuthorRecord = Omit<v.InferOutput<typeof authorSchema>, 'format'>

const folderOf = ({ root }: Workspace, author: string): string =>
  path.join(root, 'iterations', author)

const textOf = ({ ids, name }: AuthorRecord): string =>
  jsonText({ format: AUTHOR_FORMAT, ids, name })

export function hasAuthorRecord(workspace: Workspace, author: string): boolean {
  return revisionsIn(folderOf(workspace, author), 'author').length > 0
}

/** Every id that any machine has written down, and the latest name. */
export function readAuthor(workspace: Workspace, author: string): AuthorRecord {
  const folder = folderOf(workspace, author)
  const records = revisionsIn(folder, 'author').map((name) =>
    readJson(fileInside(folder, name), authorSchema, AUTHOR_FORMAT),
  )
  return {
    ids: [...new Set(records.flatMap(({ ids }) => ids))],
    name: records.findLast(({ name }) => name !== undefined)?.name,
  }
}

/** None, if the record is damaged. That is reported where the author's comments are shown. */
export function authorIds(workspace: Workspace, author: string): string[] {
  try {
    return readAuthor(workspace, author).ids
  } catch (error) {
    if (error instanceof UserError) return []
    throw error
  }
}

function writeAuthor(workspace: Workspace, author: string, record: AuthorRecord): void {
  upgradeFormat(workspace)
  addRevision(folderOf(workspace, author), 'author', textOf(record))
}

/** False if the author has a record already, which then stays as it is. */
export function createAuthor(workspace: Workspace, author: string, record: AuthorRecord): boolean {
  return exclusively(folderOf(workspace, author), () => {
    if (hasAuthorRecord(workspace, author)) return false
    writeAuthor(workspace, author, record)
    return true
  })
}

/** Adds ids, and changes the name if one is given. */
export function updateAuthor(
  workspace: Workspace,
  author: string,
  news: AuthorRecord,
): AuthorRecord {
  const known = readAuthor(workspace, author)
  const record = { ids: [...new Set([...known.ids, ...news.ids])], name: news.name ?? known.name }
  if (textOf(record) !== textOf(known)) writeAuthor(workspace, author, record)
  return record
}

/**
 * The id of a workspace's owner. Until one is written down, their first iteration lends its own,
 * so a workspace has the same owner before and after its first share.
 */
export function ownerIdOf(workspace: Workspace): string | undefined {
  const [written] = readAuthor(workspace, ME).ids
  if (written !== undefined) return written
  return slugsOf(workspace, ME)
    .flatMap((slug) => readHistory(workspace, ME, slug).iterations)
    .filter(({ id, origin }) => origin === undefined && v.is(idSchema, id))
    .sort((a, b) => a.createdAt.localeCompare(b.createdAt))[0]?.id
}

/** The workspace's owner, for signing a comment or a share. A new `name` is remembered. */
export function identifyOwner(workspace: Workspace, name?: string): Person {
  const id = ownerIdOf(workspace) ?? randomUUID()
  return { id, name: updateAuthor(workspace, ME, { ids: [id], name }).name }
}
