// Mutation testing: the tests must notice each small change to a reference.
import type { Evaluator } from '../../evaluate/evaluator'
import { extraSpec, referenceTarget } from '../../evaluate/load-target'
import { type Target, withSpec } from '../../evaluate/target'
import { codeHash, jobFor, type Spec, specHash } from '../../runner/job'
import type { Verdict } from '../../runner/verdict'
import { type Exercise, referencesOf } from '../../track/exercise'
import type { Cache } from '../../workspace/cache'
import { type Fault, faultsIn } from '../fault'
import { equivalentsOf, MUTANTS_FILE } from './equivalent'
import { mutantsOf } from './generate'
import { type MutantCounts, totalOf } from './score'

export type MutantResult = Exclude<keyof MutantCounts, 'equivalent'>

export interface MutationTools {
  readonly evaluator: Evaluator
  readonly cache: Cache<MutantResult>
  readonly fresh?: boolean
}

interface ExtraTests {
  readonly spec: Spec
  /** The names of those that the reference passes. */
  readonly passing: readonly string[]
}

/** A mutant may take this many times as long for one test as its reference takes for them all. */
const SLOWDOWN_LIMIT = 3
const LEAST_LIMIT_SECONDS = 1

const passingIn = ({ tests }: Verdict): string[] =>
  tests.filter(({ status }) => status === 'pass').map(({ name }) => name)

async function timeLimitFor(reference: Target, evaluator: Evaluator): Promise<number> {
  // The first run may have to start a process.
  await evaluator.evaluate(reference)
  const start = performance.now()
  await evaluator.evaluate(reference)
  const seconds = (SLOWDOWN_LIMIT * (performance.now() - start)) / 1000
  return Math.min(Math.max(seconds, LEAST_LIMIT_SECONDS), reference.timeLimit)
}

async function resultOf(
  mutant: Target,
  extra: ExtraTests | undefined,
  evaluator: Evaluator,
): Promise<MutantResult> {
  const alone = jobFor({ ...mutant.spec, testFiles: [] }, mutant.code)
  const check = await evaluator.checker.check(alone)
  if (check.kind !== 'done') return 'invalid'
  if (check.result.syntaxErrors.length + check.result.typeErrors.length > 0) return 'invalid'

  const { status } = await evaluator.evaluate({ ...mutant, spec: { ...mutant.spec, bail: true } })
  if (status !== 'pass') return 'killed'
  if (extra === undefined) return 'survived'
  const passing = passingIn(await evaluator.evaluate(withSpec(mutant, extra.spec)))
  return extra.passing.every((name) => passing.includes(name)) ? 'survived' : 'killedByExtra'
}

async function* resultsFor(
  reference: Target,
  spec: Spec | undefined,
  { evaluator, cache, fresh }: MutationTools,
): AsyncGenerator<{ line: number; change: string; result: MutantResult }> {
  const { entry, files } = reference.code
  const extra = spec && {
    spec,
    passing: passingIn(await evaluator.evaluate(withSpec(reference, spec))),
  }
  const tests = [specHash(reference.spec), reference.spec.specTypeErrors, spec && specHash(spec)]
  let timeLimit: number | undefined
  for (const { line, change, text } of await mutantsOf(files[entry] ?? '')) {
    const code = { ...reference.code, files: { ...files, [entry]: text } }
    const key = [codeHash(code), tests]
    let result = fresh ? undefined : cache.get(key)
    if (result === undefined) {
      timeLimit ??= await timeLimitFor(reference, evaluator)
      result = cache.set(key, await resultOf({ ...reference, code, timeLimit }, extra, evaluator))
    }
    yield { line, change, result }
  }
}

/** Every reference must pass the spec already. */
export async function testMutants(
  exercise: Exercise,
  tools: MutationTools,
): Promise<{ faults: Fault[]; mutants: MutantCounts }> {
  const fault = faultsIn('mutants')
  const recorded = new Set(
    equivalentsOf(exercise).flatMap(({ reference, changes }) =>
      changes.map((change) => `${reference}: ${change}`),
    ),
  )
  const unused = new Set(recorded)
  const mutants = totalOf([])
  const faults: Fault[] = []
  for (const reference of referencesOf(exercise)) {
    const results = resultsFor(referenceTarget(exercise, reference), extraSpec(exercise), tools)
    for await (const { line, change, result } of results) {
      const name = `${reference.id}: ${change}`
      if (result !== 'survived') mutants[result]++
      else if (recorded.has(name)) {
        mutants.equivalent++
        unused.delete(name)
      } else {
        mutants.survived++
        const message = `No test notices this change. Add one, or record it in ${MUTANTS_FILE}.\n${change}`
        faults.push(fault(`iterations/${reference.id}.ts:${line}`, message))
      }
    }
  }
  for (const name of unused) {
    faults.push(fault(MUTANTS_FILE, `No mutant like this survives. Take it out.\n${name}`))
  }
  return { faults, mutants }
}
