import type { Scenario, Subject } from '../track/probe'
import { type Disagreement, disagreementOf } from './disagreement'
import { Example } from './example'
import { type ScenarioRunner, SCENARIO_LIMIT_SECONDS } from './scenarios/scenario-runner'
import type { Conditions, Trace } from './scenarios/trace'
import { scenariosOf, smallestWitness } from './search'

export interface Difference {
  readonly a: string
  readonly b: string
  /** TypeScript whose last line gives the two results. */
  readonly input: string
  readonly aResult: string
  readonly bResult: string
}

export interface Differences {
  /** One for each pair that disagrees. */
  readonly differences: readonly Difference[]
  /** The distinct inputs that every candidate answered. */
  readonly inputsTried: number
}

const NO_ANSWER = `crashes, or takes more than ${SCENARIO_LIMIT_SECONDS} s`

/** A hang is reported as it was found: shrinking it would hang again and again. */
function missingAnswerOf(
  subject: Subject,
  a: readonly Trace[],
  b: readonly Trace[],
): Disagreement | undefined {
  const index = Math.min(a.length, b.length) - 1
  const scenario = scenariosOf(subject)[index]
  const answer = a[index] ?? b[index]
  if (!scenario || !answer || (a[index] && b[index])) return undefined
  const shown = (trace: Trace): string =>
    trace ? (trace.at(-1)?.state ?? trace[0]?.result ?? '') : NO_ANSWER
  const example = new Example(subject, scenario, answer).state(answer.length - 1)
  return { example, aResult: shown(a[index]), bResult: shown(b[index]) }
}

async function disagree(
  subject: Subject,
  a: ScenarioRunner,
  b: ScenarioRunner,
  traces: Map<ScenarioRunner, Trace[]>,
): Promise<Disagreement | undefined> {
  const [ours = [], theirs = []] = [traces.get(a), traces.get(b)]
  if (JSON.stringify(ours) === JSON.stringify(theirs)) return undefined
  const runBoth = async (
    scenario: Scenario,
    conditions?: Conditions,
  ): Promise<Disagreement | undefined> => {
    const [first, second] = await Promise.all([
      a.run(subject, scenario, conditions),
      b.run(subject, scenario, conditions),
    ])
    return first && second && disagreementOf(subject, scenario, first, second)
  }
  // Scenarios share one loaded module, but an example has to hold when it is run by itself.
  const witness = await smallestWitness(
    subject,
    Math.min(ours.length, theirs.length),
    async (scenario) => (await runBoth(scenario)) && runBoth(scenario, { alone: true }),
  )
  return witness ?? missingAnswerOf(subject, ours, theirs)
}

export async function findDifferences(
  subjects: readonly Subject[],
  runners: readonly ScenarioRunner[],
): Promise<Differences> {
  const found = new Map<string, Difference>()
  let inputsTried = 0
  for (const subject of runners.length < 2 ? [] : subjects) {
    const scenarios = scenariosOf(subject)
    const traces = new Map(
      await Promise.all(
        runners.map(async (runner) => [runner, await runner.runAll(subject, scenarios)] as const),
      ),
    )
    const answered = Math.min(...Array.from(traces.values(), (each) => each.filter(Boolean).length))
    inputsTried += new Set(scenarios.slice(0, answered).map((each) => JSON.stringify(each))).size

    for (const [first, a] of runners.entries()) {
      for (const b of runners.slice(first + 1)) {
        const pair = JSON.stringify([a.name, b.name])
        const witness = found.has(pair) ? undefined : await disagree(subject, a, b, traces)
        if (witness === undefined) continue
        const { example: input, aResult, bResult } = witness
        found.set(pair, { a: a.name, b: b.name, input, aResult, bResult })
      }
    }
  }
  return { differences: [...found.values()], inputsTried }
}
