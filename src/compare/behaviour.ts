// The findings that need no timing.
import { cut } from '../base/words'
import { literal } from '../track/literal'
import type { FindingId } from '../track/metadata'
import type { Scenario, Subject } from '../track/probe'
import { disagreementOf } from './disagreement'
import { Example, fillIn, statementsOf } from './example'
import type { Finding } from './finding'
import type { ScenarioRunner } from './scenarios/scenario-runner'
import { GROW } from './scenarios/mutations'
import { bounded } from './scenarios/loaded-solution'
import { type Change, type Conditions, type CallResult, threw } from './scenarios/trace'
import { scenariosOf, smallestWitness } from './search'

type FindingDetails = Omit<Finding, 'id'>
type Detector = (subject: Subject, runner: ScenarioRunner) => Promise<FindingDetails | undefined>

/** Summer time in both halves of the world, and offsets that are not whole hours. */
const TIME_ZONES = ['Europe/Berlin', 'America/Los_Angeles', 'Australia/Lord_Howe', 'Asia/Kathmandu']

/** Most findings show among this many scenarios, and a learner is waiting for the challenge. */
const FIRST_FEW = 150

const brief = (value: string): string => cut(value.replaceAll('\n', ' '), 120)
/** Text that reads well without its quotes, such as a time, loses them. */
const bare = (value: string): string => brief(value).replace(/^'([\d:]+)'$/, '$1')
const nowAndThen = ({ before, after }: Change): string =>
  `// was ${brief(before)}, is now ${brief(after)}`

/** Looks for the smallest scenario with a call of which `describe` makes something. */
function atSomeCall(
  describe: (call: CallResult, index: number, example: Example) => FindingDetails | undefined,
  conditions?: Conditions,
): Detector {
  async function among(
    scenarios: readonly Scenario[],
    subject: Subject,
    runner: ScenarioRunner,
  ): Promise<FindingDetails | undefined> {
    const plain = await runner.runAll(subject, scenarios)
    // Numbers and strings cannot be mutated, which spares many subjects a second round.
    if (conditions?.mutatesResults && !plain.flat().some((call) => call?.isMutable))
      return undefined
    const traces = await runner.runAll(subject, scenarios, conditions)
    return smallestWitness(subject, traces.length, async (scenario) => {
      const calls = (await runner.run(subject, scenario, conditions)) ?? []
      const example = new Example(subject, scenario, calls)
      return calls.map((call, index) => describe(call, index, example)).find(Boolean)
    })
  }
  return async (subject, runner) =>
    (await among(scenariosOf(subject).slice(0, FIRST_FEW), subject, runner)) ??
    among(scenariosOf(subject), subject, runner)
}

const mutatesReceiver = atSomeCall(
  ({ changedReceiver: change }, index, example) =>
    change && {
      message: `${example.nameAt(index)} changes the object that it is called on, so anyone who holds that object sees it change.`,
      summary: `\`${brief(example.callAt(index))}\` turns your ${bare(change.before)} into ${bare(change.after)}.`,
      member: example.nameAt(index),
      example: statementsOf(
        example.before(index),
        example.callAt(index),
        `${example.observation()} ${nowAndThen(change)}`,
      ),
    },
)

const mutatesInput = atSomeCall(({ changedArgument: change }, index, example) => {
  if (change === undefined) return undefined
  const args = example.argsAt(index)
  return {
    message: `${example.nameAt(index)} changes its argument, which still belongs to the caller.`,
    summary: `\`${example.nameAt(index)}\` turns the caller's ${brief(change.before)} into ${brief(change.after)}.`,
    member: example.nameAt(index),
    example: statementsOf(
      example.before(index),
      `const input = ${args[change.index]}`,
      example.callAt(index, args.with(change.index, 'input')),
      `input ${nowAndThen(change)}`,
    ),
  }
})

const leakBy = (isWanted: (mutation: string) => boolean): Detector =>
  atSomeCall(
    ({ leak }, index, example) =>
      leak === undefined || !isWanted(leak.mutation)
        ? undefined
        : {
            message: `${example.nameAt(index)} returns data that the solution still uses, so changing the result changes later answers.`,
            summary: `a caller who changes the result of \`${example.nameAt(index)}\` changes your own data.`,
            member: example.nameAt(index),
            example: statementsOf(
              example.before(index),
              fillIn(leak.mutation, example.callAt(index)),
              `${leak.seenBy === 'repeat' ? example.callAt(index) : example.observation()} ${nowAndThen(leak)}`,
            ),
          },
    { mutatesResults: true },
  )

/** Taking an item from a list makes a clearer example than growing an empty one. */
const leaksState: Detector = async (subject, runner) =>
  (await leakBy((mutation) => !mutation.endsWith(GROW))(subject, runner)) ??
  leakBy(() => true)(subject, runner)

const dependsOnTimeZone: Detector = async (subject, runner) => {
  for (const timeZone of TIME_ZONES) {
    const inspect = async (scenario: Scenario): Promise<FindingDetails | undefined> => {
      const [home, away] = [
        await runner.run(subject, scenario),
        await runner.run(subject, scenario, { timeZone }),
      ]
      const split = home && away && disagreementOf(subject, scenario, home, away)
      return (
        split && {
          message: `The answer depends on the machine's time zone. The tests run under UTC, but in ${timeZone} it is wrong.`,
          example: `process.env.TZ = '${timeZone}'\n${split.example} // ${brief(split.bResult)}, but ${brief(split.aResult)} under UTC`,
        }
      )
    }
    const runBoth = async (scenarios: readonly Scenario[]): Promise<number> => {
      const home = await runner.runAll(subject, scenarios)
      return (await runner.runAll(subject, scenarios.slice(0, home.length), { timeZone })).length
    }
    const sweep = subject.timeZoneSweep?.() ?? []
    for (const scenario of sweep.slice(0, await runBoth(sweep))) {
      const details = await inspect(scenario)
      if (details !== undefined) return details
    }
    const details = await smallestWitness(subject, await runBoth(scenariosOf(subject)), inspect)
    if (details !== undefined) return details
  }
  return undefined
}

const breaksOnLargeInput: Detector = async (subject, runner) => {
  for (const { scenario, expected } of subject.large ?? []) {
    const calls = await runner.run(subject, scenario)
    // Being slow is another finding, and one that takes timing to tell.
    if (calls === undefined) continue
    const firstThrow = calls.find(({ result }) => threw(result))?.result
    const last = scenario.steps?.length ?? 0
    const actual = firstThrow ?? calls[last]?.result ?? calls[last]?.state ?? ''
    if (actual === bounded(literal(expected))) continue

    const example = new Example(subject, scenario, [])
    const isAnswer = ['query', 'read', 'take'].includes(scenario.steps?.at(-1)?.kind ?? '')
    return {
      message: `It ${firstThrow ? 'throws' : 'gives a wrong answer'} on an input that is larger than any in the spec.`,
      example: `${isAnswer ? example.result(last) : example.state(last)} // ${brief(actual)}; right is ${brief(literal(expected))}`,
    }
  }
  return undefined
}

const DETECTORS = {
  'mutates-receiver': mutatesReceiver,
  'mutates-input': mutatesInput,
  'leaks-state': leaksState,
  'depends-on-time-zone': dependsOnTimeZone,
  'breaks-on-large-input': breaksOnLargeInput,
} as const satisfies Partial<Record<FindingId, Detector>>

export type BehaviourId = keyof typeof DETECTORS
export const BEHAVIOUR_IDS = Object.keys(DETECTORS) as BehaviourId[]

/** `source` is all of the candidate's code. */
export async function detect(
  id: BehaviourId,
  subjects: readonly Subject[],
  runner: ScenarioRunner,
  source: string,
): Promise<Finding | undefined> {
  // These are the only ways to read the time zone, and trying the zones takes longer than all the rest.
  const mayAskTheTime = /\b(Date|Intl|Temporal|TZ)\b|toLocale/.test(source)
  if (id === 'depends-on-time-zone' && !mayAskTheTime) return undefined
  for (const subject of subjects.filter(({ intended = [] }) => !intended.includes(id))) {
    const details = await DETECTORS[id](subject, runner)
    if (details !== undefined) return { id, ...details }
  }
  return undefined
}

/** At most one finding of each kind. */
export async function observeBehaviour(
  subjects: readonly Subject[],
  runner: ScenarioRunner,
  source: string,
): Promise<Finding[]> {
  const findings: Finding[] = []
  for (const id of BEHAVIOUR_IDS) {
    const finding = await detect(id, subjects, runner, source)
    if (finding !== undefined) findings.push(finding)
  }
  return findings
}

/** Code for which the candidate hung or crashed. With one, the lack of a finding proves nothing. */
export async function unansweredExample(
  id: BehaviourId,
  subjects: readonly Subject[],
  runner: ScenarioRunner,
): Promise<string | undefined> {
  for (const subject of subjects) {
    const scenarios =
      id === 'breaks-on-large-input'
        ? (subject.large ?? []).map(({ scenario }) => scenario)
        : scenariosOf(subject)
    const scenario = scenarios[(await runner.runAll(subject, scenarios)).indexOf(undefined)]
    if (scenario) return new Example(subject, scenario, []).result(scenario.steps?.length ?? 0)
  }
  return undefined
}
