// The findings that need no timing.
import { cut } from '../base/words'
import { literal } from '../track/literal'
import type { FindingId } from '../track/metadata'
import type { Scenario, Subject } from '../track/probe'
import { disagreementOf } from './disagreement'
import { Example, fillIn, statementsOf } from './example'
import type { Finding } from './finding'
import type { Player } from './play/player'
import { GROW } from './play/scribble'
import { bounded } from './play/stage'
import { type Change, type Conditions, type Moment, threw } from './play/trace'
import { scenariosOf, smallestWitness } from './search'

type Sighting = Omit<Finding, 'id'>
type Detector = (subject: Subject, player: Player) => Promise<Sighting | undefined>

/** Summer time in both halves of the world, and offsets that are not whole hours. */
const TIME_ZONES = ['Europe/Berlin', 'America/Los_Angeles', 'Australia/Lord_Howe', 'Asia/Kathmandu']

const brief = (value: string): string => cut(value.replaceAll('\n', ' '), 120)
const nowAndThen = ({ before, after }: Change): string =>
  `// was ${brief(before)}, is now ${brief(after)}`

/** Looks for the smallest scenario with a moment of which `describe` makes something. */
function atSomeMoment(
  describe: (moment: Moment, index: number, example: Example) => Sighting | undefined,
  conditions?: Conditions,
): Detector {
  return async (subject, player) => {
    const calm = await player.playAll(subject, scenariosOf(subject))
    // Numbers and strings cannot be scribbled on, which spares many subjects a second round.
    if (conditions?.scribble && !calm.flat().some((moment) => moment?.handsOut)) return undefined
    const traces = await player.playAll(subject, scenariosOf(subject), conditions)
    return smallestWitness(subject, traces.length, async (scenario) => {
      const moments = (await player.play(subject, scenario, conditions)) ?? []
      const example = new Example(subject, scenario, moments)
      return moments.map((moment, index) => describe(moment, index, example)).find(Boolean)
    })
  }
}

const mutatesReceiver = atSomeMoment(
  ({ changedReceiver: change }, index, example) =>
    change && {
      message: `${example.nameAt(index)} changes the object that it is called on, so anyone who holds that object sees it change.`,
      example: statementsOf(
        example.before(index),
        example.callAt(index),
        `${example.observation()} ${nowAndThen(change)}`,
      ),
    },
)

const mutatesInput = atSomeMoment(({ changedArgument: change }, index, example) => {
  if (change === undefined) return undefined
  const args = example.argsAt(index)
  return {
    message: `${example.nameAt(index)} changes its argument, which still belongs to the caller.`,
    example: statementsOf(
      example.before(index),
      `const input = ${args[change.index]}`,
      example.callAt(index, args.with(change.index, 'input')),
      `input ${nowAndThen(change)}`,
    ),
  }
})

const leakBy = (isWanted: (scribble: string) => boolean): Detector =>
  atSomeMoment(
    ({ leak }, index, example) =>
      leak === undefined || !isWanted(leak.scribble)
        ? undefined
        : {
            message: `${example.nameAt(index)} hands out a piece of its own insides, so changing the result changes later answers.`,
            example: statementsOf(
              example.before(index),
              fillIn(leak.scribble, example.callAt(index)),
              `${leak.seenBy === 'repeat' ? example.callAt(index) : example.observation()} ${nowAndThen(leak)}`,
            ),
          },
    { scribble: true },
  )

/** Taking an item from a list makes a clearer example than growing an empty one. */
const leaksState: Detector = async (subject, player) =>
  (await leakBy((scribble) => !scribble.endsWith(GROW))(subject, player)) ??
  leakBy(() => true)(subject, player)

const dependsOnTimeZone: Detector = async (subject, player) => {
  for (const timeZone of TIME_ZONES) {
    const inspect = async (scenario: Scenario): Promise<Sighting | undefined> => {
      const [home, away] = [
        await player.play(subject, scenario),
        await player.play(subject, scenario, { timeZone }),
      ]
      const split = home && away && disagreementOf(subject, scenario, home, away)
      return (
        split && {
          message: `The answer depends on the machine's time zone. The tests run under UTC, but in ${timeZone} it is wrong.`,
          example: `process.env.TZ = '${timeZone}'\n${split.example} // ${brief(split.bResult)}, but ${brief(split.aResult)} under UTC`,
        }
      )
    }
    const playBoth = async (scenarios: readonly Scenario[]): Promise<number> => {
      const home = await player.playAll(subject, scenarios)
      return (await player.playAll(subject, scenarios.slice(0, home.length), { timeZone })).length
    }
    const sweep = subject.timeZoneSweep?.() ?? []
    for (const scenario of sweep.slice(0, await playBoth(sweep))) {
      const sighting = await inspect(scenario)
      if (sighting !== undefined) return sighting
    }
    const sighting = await smallestWitness(subject, await playBoth(scenariosOf(subject)), inspect)
    if (sighting !== undefined) return sighting
  }
  return undefined
}

const breaksOnLargeInput: Detector = async (subject, player) => {
  for (const { scenario, expected } of subject.large ?? []) {
    const moments = await player.play(subject, scenario)
    // Being slow is another finding, and one that takes timing to tell.
    if (moments === undefined) continue
    const firstThrow = moments.find(({ result }) => threw(result))?.result
    const last = scenario.steps?.length ?? 0
    const actual = firstThrow ?? moments[last]?.result ?? moments[last]?.state ?? ''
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

const DETECTORS: readonly (readonly [FindingId, Detector])[] = [
  ['mutates-receiver', mutatesReceiver],
  ['mutates-input', mutatesInput],
  ['leaks-state', leaksState],
  ['depends-on-time-zone', dependsOnTimeZone],
  ['breaks-on-large-input', breaksOnLargeInput],
]

/** At most one finding of each kind. `source` is all of the candidate's code. */
export async function observeBehaviour(
  subjects: readonly Subject[],
  player: Player,
  source: string,
): Promise<Finding[]> {
  // These are the only doors to the time zone, and trying the zones takes longer than all the rest.
  const mayAskTheTime = /\b(Date|Intl|Temporal|TZ)\b|toLocale/.test(source)
  const findings: Finding[] = []
  for (const [id, detect] of DETECTORS) {
    if (id === 'depends-on-time-zone' && !mayAskTheTime) continue
    for (const subject of subjects.filter(({ intended = [] }) => !intended.includes(id))) {
      const sighting = await detect(subject, player)
      if (sighting === undefined) continue
      findings.push({ id, ...sighting })
      break
    }
  }
  return findings
}
