// extra.spec.ts: each top-level describe is one rule that a solution can pass the spec without.
import path from 'node:path'
import { ruleOf } from '../challenge/obstacles'
import type { Evaluator } from '../evaluate/evaluator'
import { extraSpec, mistakeTarget } from '../evaluate/load-target'
import { type Target, withSpec } from '../evaluate/target'
import type { Verdict } from '../runner/verdict'
import { challengesOf } from '../track/challenge'
import { type Exercise, EXTRA_SPEC, flawsOf } from '../track/exercise'
import { type Fault, faultsIn } from './fault'
import { nameInside } from './files'
import { cannotRun, firstProblem, specFaults } from './verdicts'

const fault = faultsIn('spec')

function brokenRules({ tests }: Verdict): Set<string> {
  return new Set(tests.filter(({ status }) => status !== 'pass').map(ruleOf))
}

/** A learner meets the extra tests only through the challenges. */
function unusedRuleFaults(exercise: Exercise, rules: readonly string[]): Fault[] {
  const used = challengesOf(exercise).flatMap(({ check }) => check.tests)
  return [
    ...(exercise.format === 1 ? [] : rules)
      .filter((rule) => !used.includes(rule))
      .map((rule) => fault(EXTRA_SPEC, `No challenge lists "${rule}" under its tests. Add one.`)),
    ...used
      .filter((rule) => !rules.includes(rule))
      .map((rule) =>
        fault(EXTRA_SPEC, `A challenge lists "${rule}", but no describe has that title.`),
      ),
  ]
}

/** Some reference must keep each rule, and some solution that passes the spec must break it. */
export async function extraTestFaults(
  exercise: Exercise,
  references: readonly Target[],
  evaluator: Evaluator,
): Promise<Fault[]> {
  const spec = extraSpec(exercise)
  const flaws = flawsOf(exercise)
  const hasChallenges = exercise.challenges.length > 0
  if (spec === undefined && !hasChallenges && flaws.length > 0)
    return [fault('flaws/', `Write ${EXTRA_SPEC}, with tests that they fail.`)]

  const faults: Fault[] = []
  const [kept, broken] = [new Set<string>(), new Set<string>()]
  for (const file of flaws) {
    const name = nameInside(exercise, file)
    const flaw = mistakeTarget(exercise, file, name)
    const verdict = await evaluator.evaluate(flaw)
    if (verdict.status !== 'pass') {
      faults.push(fault(name, `It must pass the spec. ${firstProblem(verdict)}`))
      continue
    }
    if (spec === undefined) continue
    const rules = brokenRules(await evaluator.evaluate(withSpec(flaw, spec)))
    if (rules.size === 0 && !hasChallenges)
      faults.push(fault(name, `It must fail a test in ${EXTRA_SPEC}.`))
    for (const rule of rules) broken.add(rule)
  }

  if (spec === undefined) return faults

  let rules: string[] = []
  for (const reference of references.toReversed()) {
    const verdict = await evaluator.evaluate(withSpec(reference, spec))
    const problem = cannotRun(verdict, path.join(reference.code.folder, reference.code.entry))
    if (problem !== undefined) return [fault(EXTRA_SPEC, problem)]
    if (rules.length === 0) faults.push(...specFaults(spec, verdict))
    rules = [...new Set(verdict.tests.map(ruleOf))]
    const failing = brokenRules(verdict)
    for (const rule of rules) (failing.has(rule) ? broken : kept).add(rule)
    if (rules.every((rule) => kept.has(rule) && broken.has(rule))) break
  }
  return [
    ...faults,
    ...unusedRuleFaults(exercise, rules),
    ...rules
      .filter((rule) => !kept.has(rule))
      .map((rule) => fault(EXTRA_SPEC, `No reference passes "${rule}". Make one pass it.`)),
    ...rules
      .filter((rule) => !broken.has(rule))
      .map((rule) =>
        fault(EXTRA_SPEC, `Nothing fails "${rule}". Add a solution to flaws/ that does.`),
      ),
  ]
}
