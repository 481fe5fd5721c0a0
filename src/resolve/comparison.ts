import { isFile } from '../base/files'
import type { Assignment } from '../evaluate/assignment'
import { type Target, withoutOwnTests, withSpec } from '../evaluate/target'
import { iterationTarget, referenceTarget, trackSpec } from '../evaluate/load-target'
import { withNamedExport } from '../exercism/named-export'
import type { Spec } from '../runner/job'
import { type Exercise, exerciseText, referencesOf, solutionName } from '../track/exercise'
import { hashOfCode } from '../workspace/code'
import { readHistory } from '../workspace/history'
import { ME } from '../workspace/owners'

/** My iterations, and the working copy if it holds something new. */
function myTargets(assignment: Assignment, exercise: Exercise): Target[] {
  const { workspace, slug, solutionFile, isExternal } = assignment
  if (isExternal) return [assignment.current()]
  const iterations = workspace ? readHistory(workspace, ME, slug).iterations : []
  const saved = iterations.map((iteration) => iterationTarget(iteration, assignment))
  if (workspace === undefined || !isFile(solutionFile)) return saved

  const current = assignment.current()
  const isStub =
    current.code.files[current.code.entry] === exerciseText(exercise, solutionName(slug))
  const isSaved = saved.some(({ raw }) => hashOfCode(raw) === hashOfCode(current.raw))
  return isStub || isSaved ? saved : [...saved, current]
}

/** Those that were named, or else mine and every reference. Each gets the track's spec, and a name of its own. */
export function targetsToCompare(
  assignment: Assignment,
  exercise: Exercise,
  named: readonly Target[] = [],
): Target[] {
  const targets =
    named.length > 0
      ? named
      : [
          ...myTargets(assignment, exercise),
          ...referencesOf(exercise).map((each) => referenceTarget(exercise, each)),
        ]
  return targets.map((target, index) => {
    const before = targets.slice(0, index).filter(({ name }) => name === target.name).length
    const name = before === 0 ? target.name : `${target.name} (${before + 1})`
    return { ...underTrackSpec(assignment, exercise, target), name }
  })
}

/** Probes and challenges are written for the track's spec, whatever spec came with the code. */
export function underTrackSpec(
  { isExternal }: Pick<Assignment, 'isExternal'>,
  exercise: Exercise,
  target: Target,
  spec: Spec = trackSpec(exercise),
): Target {
  const saved = withoutOwnTests(target)
  const isFromExercism = isExternal || target.spec.dialect === 'exercism'
  return withSpec(isFromExercism ? withNamedExport(saved, spec) : saved, spec)
}
