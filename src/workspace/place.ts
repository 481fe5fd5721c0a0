import * as v from 'valibot'
import { jsonText, NewerFormatError, readJson } from '../base/json-file'
import { errorCode } from '../base/user-error'
import { replaceFile } from './atomic'
import { cacheFile, type Workspace } from './workspace'

const PLACE_FORMAT = 1

const placeSchema = v.object({
  format: v.literal(PLACE_FORMAT),
  exercise: v.optional(v.string()),
  hintsShown: v.optional(v.record(v.string(), v.number()), {}),
})

/** Where the learner is. Losing it loses no work, so trouble with its file is no error. */
export type Place = v.InferOutput<typeof placeSchema>

function load(workspace: Workspace): { place: Place; isOurs: boolean } {
  try {
    const place = readJson(cacheFile(workspace, 'place.json'), placeSchema, PLACE_FORMAT)
    return { place, isOurs: true }
  } catch (error) {
    const place: Place = { format: PLACE_FORMAT, hintsShown: {} }
    return { place, isOurs: !(error instanceof NewerFormatError) }
  }
}

export function readPlace(workspace: Workspace): Place {
  return load(workspace).place
}

export function updatePlace(workspace: Workspace, change: Partial<Place>): void {
  const { place, isOurs } = load(workspace)
  const text = jsonText({ ...place, ...change })
  try {
    if (isOurs && text !== jsonText(place)) replaceFile(cacheFile(workspace, 'place.json'), text)
  } catch (error) {
    if (errorCode(error) === undefined) throw error
  }
}

/** Moves on to the next of an exercise's hints, and returns how many have now been shown. */
export function advanceHint(workspace: Workspace, slug: string, total: number): number {
  const { hintsShown } = readPlace(workspace)
  const shown = Math.min((hintsShown[slug] ?? 0) + 1, total)
  updatePlace(workspace, { hintsShown: { ...hintsShown, [slug]: shown } })
  return shown
}
