import * as v from 'valibot'
import { jsonText, NewerFormatError, readJson } from '../base/json-file'
import { errorCode } from '../base/errors'
import { replaceFile } from './atomic'
import { cacheFile, type Workspace } from './workspace'

const BOOKMARK_FORMAT = 1

const bookmarkSchema = v.object({
  format: v.literal(BOOKMARK_FORMAT),
  exercise: v.optional(v.string()),
  /** By slug, and from the second part on as in `clock/2`. */
  hintsShown: v.optional(v.record(v.string(), v.number()), {}),
  /** The part that each exercise's last verdict was at. */
  parts: v.optional(v.record(v.string(), v.number()), {}),
})

/** Where the learner is. Losing it loses no work, so trouble with its file is no error. */
export type Bookmark = v.InferOutput<typeof bookmarkSchema>

function load(workspace: Workspace): { bookmark: Bookmark; isOurs: boolean } {
  try {
    const bookmark = readJson(cacheFile(workspace, 'place.json'), bookmarkSchema, BOOKMARK_FORMAT)
    return { bookmark, isOurs: true }
  } catch (error) {
    const bookmark: Bookmark = { format: BOOKMARK_FORMAT, hintsShown: {}, parts: {} }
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

/** So that `reprise hint` knows the part without running the tests. */
export function rememberPart(workspace: Workspace, slug: string, part: number): void {
  updateBookmark(workspace, { parts: { ...readBookmark(workspace).parts, [slug]: part } })
}

/** Moves on to the next hint of an exercise or a part, and returns how many have now been shown. */
export function advanceHint(
  workspace: Workspace,
  slug: string,
  part: number | undefined,
  total: number,
): number {
  // A count from before the exercise had parts goes on with its first part.
  const key = part === undefined || part === 1 ? slug : `${slug}/${part}`
  const { hintsShown } = readBookmark(workspace)
  const shown = Math.min((hintsShown[key] ?? 0) + 1, total)
  updateBookmark(workspace, { hintsShown: { ...hintsShown, [key]: shown } })
  return shown
}
