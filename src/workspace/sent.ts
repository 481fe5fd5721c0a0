// sent/<author>/: which of the user's comments on that author's work have left in a share file.
// No file is ever changed.
import path from 'node:path'
import * as v from 'valibot'
import { UserError } from '../base/errors'
import { namesIn } from '../base/files'
import { shortHash } from '../base/hash'
import { jsonText, readJson } from '../base/json-file'
import { createFile } from './atomic'
import type { Workspace } from './workspace'

const SENT_FORMAT = 1

const sentSchema = v.object({ format: v.literal(SENT_FORMAT), ids: v.array(v.string()) })

export const sentFolder = ({ root }: Workspace, author = ''): string =>
  path.join(root, 'sent', author)

/** A damaged file is skipped. Its comments then show as not sent, and sending twice does no harm. */
export function readSent(workspace: Workspace, author: string): Set<string> {
  const folder = sentFolder(workspace, author)
  const idsIn = (name: string): string[] => {
    try {
      return readJson(path.join(folder, name), sentSchema, SENT_FORMAT).ids
    } catch (error) {
      if (error instanceof UserError) return []
      throw error
    }
  }
  return new Set(namesIn(folder).flatMap(idsIn))
}

export function recordSent(workspace: Workspace, author: string, ids: readonly string[]): void {
  if (ids.length === 0) return
  const known = readSent(workspace, author)
  const news = ids.filter((id) => !known.has(id)).sort()
  if (news.length === 0) return
  const text = jsonText({ format: SENT_FORMAT, ids: news })
  const fileFor = (name: string): string => path.join(sentFolder(workspace, author), `${name}.json`)
  // Only a damaged file can have this name already.
  for (let name = shortHash(text); !createFile(fileFor(name), text);) name = shortHash(name)
}
