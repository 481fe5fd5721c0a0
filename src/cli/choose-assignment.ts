import { isFile } from '../base/files'
import { type Assignment, trackAssignment } from '../workspace/assignment'
import { findChoice, unknownExercise } from './choose-exercise'

export function findAssignment(typed: string | undefined): Assignment | undefined {
  const choice = findChoice(typed)
  return choice && trackAssignment(choice.exercise, choice.workspace)
}

export async function chooseAssignment(typed: string | undefined): Promise<Assignment> {
  const assignment = findAssignment(typed)
  if (assignment === undefined) throw await unknownExercise(typed)
  return assignment
}

const CANDIDATE = /^(current|ref[/\\].*|([^/\\]+[/\\])?\d+)$/i

/**
 * Splits `[exercise] [candidate…]`. Inside a solution's folder the exercise may be left out, so
 * the first word can be either.
 */
export async function chooseWithCandidates(
  words: readonly (string | undefined)[],
): Promise<{ assignment: Assignment; names: string[] }> {
  const all = words.filter((word) => word !== undefined)
  const [first, ...rest] = all
  const isCandidate = first !== undefined && (CANDIDATE.test(first) || isFile(first))
  const here = isCandidate ? findAssignment(undefined) : undefined
  return here
    ? { assignment: here, names: all }
    : { assignment: await chooseAssignment(first), names: rest }
}
