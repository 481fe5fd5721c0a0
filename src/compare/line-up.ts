import { isFile } from '../base/files'
import {
  type Exercise,
  exerciseText,
  referencesOf,
  solutionName,
  specName,
} from '../track/exercise'
import { type Assignment, type Entry, withoutOwnTests } from '../workspace/assignment'
import { iterationEntry, referenceEntry, resolveCandidate } from '../workspace/candidates'
import { hashOfCode } from '../workspace/code'
import { readHistory } from '../workspace/history'
import { ME } from '../workspace/iteration'
import { withNamedExport } from '../workspace/named-export'

/** My iterations, and the working copy if it holds something new. */
function mine(assignment: Assignment, exercise: Exercise): Entry[] {
  const { workspace, slug, solutionFile, isExternal } = assignment
  if (isExternal) return [assignment.current()]
  const iterations = workspace ? readHistory(workspace, ME, slug).iterations : []
  const saved = iterations.map((iteration) => iterationEntry(assignment, iteration))
  if (workspace === undefined || !isFile(solutionFile)) return saved

  const current = withoutOwnTests(assignment.current())
  const isStub =
    current.candidate.files[current.code.entry] === exerciseText(exercise, solutionName(slug))
  const isSaved = saved.some(({ code }) => hashOfCode(code) === hashOfCode(current.code))
  return isStub || isSaved ? saved : [...saved, current]
}

/** The candidates that were named, or else mine and every reference. No two have one name. */
export function lineUp(
  assignment: Assignment,
  exercise: Exercise,
  names: readonly string[],
): Entry[] {
  const entries =
    names.length > 0
      ? names.map((name) => withoutOwnTests(resolveCandidate(assignment, name)))
      : [
          ...mine(assignment, exercise),
          ...referencesOf(exercise).map((each) => referenceEntry(exercise, each)),
        ]
  return entries.map((found, index) => {
    const entry = withNamedExport(found, exerciseText(exercise, specName(exercise.slug)))
    const { name } = entry.candidate
    const before = entries.slice(0, index).filter(({ candidate }) => candidate.name === name).length
    return before === 0
      ? entry
      : { ...entry, candidate: { ...entry.candidate, name: `${name} (${before + 1})` } }
  })
}
