import { shownPath } from '../../base/files'
import { warn } from '../../base/warnings'
import { lines, paragraphs } from '../../base/words'
import { plain } from '../../terminal/text'
import {
  CHALLENGES_LEGEND,
  challengesMetView,
  outsideTrackView,
  solvedView,
  TRACK_LEGEND,
  trackRows,
} from '../../terminal/views/track'
import { referencesOf } from '../../track/exercise'
import { readTrack } from '../../track/track'
import { conflictedCopyNotices, workOutsideTrack } from '../../workspace/other-work'
import { nextUnsolved, type Progress, progressOf } from '../../workspace/progress'
import { findWorkspace } from '../../workspace/workspace'
import { type JsonOption, outputWidth, print, printJson } from '../output'

function asJson({ exercise, state, iterations, challenges }: Progress): object {
  const { slug, title, blurb, kind, difficulty, concepts, prerequisites } = exercise
  const references = referencesOf(exercise).map(({ id }) => id)
  return {
    slug,
    state,
    references,
    title,
    blurb,
    kind,
    difficulty,
    concepts,
    prerequisites,
    iterations,
    challenges,
  }
}

export function run({ json }: JsonOption): void {
  const workspace = findWorkspace()
  const { exercises, problems } = readTrack(workspace?.root)
  for (const problem of problems) process.stderr.write(`${plain(problem)}\n`)
  const track = exercises.map((exercise) => progressOf(workspace, exercise))
  const outside = workspace ? workOutsideTrack(workspace) : []
  if (workspace) warn(...conflictedCopyNotices(workspace))
  if (json) {
    const notInTrack = outside.map((each) => ({ ...each, file: each.file && shownPath(each.file) }))
    return printJson({ exercises: track.map(asJson), notInTrack })
  }

  const next = nextUnsolved(track)
  const step = workspace
    ? next && ` Next: reprise watch ${next.slug}`
    : ' `reprise init` makes a workspace.'
  print(
    paragraphs(
      lines(...trackRows(track, outputWidth())),
      outsideTrackView(outside, outputWidth()),
      lines(
        TRACK_LEGEND,
        track.some(({ state, challenges }) => state === 'solved' || challenges.met > 0) &&
          CHALLENGES_LEGEND,
        `${solvedView(track)}${challengesMetView(track)}.${step ?? ''}`,
      ),
    ),
  )
}
