import * as v from 'valibot'
import { jsonText, NewerFormatError, readJson } from '../base/json-file'
import { errorCode } from '../base/errors'
import { replaceFile } from './atomic'
import { cacheFile, type Workspace } from './workspace'

const BOOKMARK_FORMAT = 1

const bookmarkSchema = v.object({
  format: v.literal(BOOKMARK_FORMAT),
  exercise: v.optional(v.string()),
  hintsShown: v.optional(v.record(v.string(), v.number()), {}),
})

/** Where the learner is. Losing it loses no work, so trouble with its file is no error. */
export type Bookmark = v.InferOutput<typeof bookmarkSchema>

function load(workspace: Workspace): { bookmark: Bookmark; isOurs: boolean } {
  try {
    const bookmark = readJson(cacheFile(workspace, 'place.json'), bookmarkSchema, BOOKMARK_FORMAT)
    return { bookmark, isOurs: true }
  } catch (error) {
    const bookmark: Bookmark = { format: BOOKMARK_FORMAT, hintsShown: {} }
    return { bookmark, isOurs: !(error instanceof NewerFormatError) }
  }
}

export function readBookmark(workspace: Workspace): Bookmark {
  return load(workspace).bookmark
}

export function updateBookmark(workspace: Workspace, change: Partial<Bookmark>): void {
  const { bookmark, isOurs } = load(workspace)
  const text = jsonText({ ...bookmark, ...change })
  try {
    if (isOurs && text !== jsonText(bookmark)) replaceFile(cacheFile(workspace, 'place.json'), text)
  } catch (error) {
    if (errorCode(error) === undefined) throw error
  }
}

/** Moves on to the next of an exercise's hints, and returns how many have now been shown. */
export function advanceHint(workspace: Workspace, slug: string, total: number): number {
  const { hintsShown } = readBookmark(workspace)
  const shown = Math.min((hintsShown[slug] ?? 0) + 1, total)
  updateBookmark(workspace, { hintsShown: { ...hintsShown, [slug]: shown } })
  return shown
}
