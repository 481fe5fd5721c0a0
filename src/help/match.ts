// Whether a solution fails in the way that a known mistake does. docs/authoring.md has the rules.
import { groupOf } from '../track/parts'
import { type Failure, type Failures, isTooMuchWork } from './failures'

export interface Observed {
  /** Without the tests that only reach code which is not written yet. */
  readonly failures: Failures
  /** The tests that say nothing of the solution: they reach unwritten code, or did not run. */
  readonly unknown: ReadonlySet<string>
  readonly specText: string
}

/**
 * From the surest. `exact`: it fails in no other way. `among-others`: something else is wrong too.
 * `so-far`: it has the mistake's answers only in the first group of tests that fails.
 */
export const MATCHES = ['exact', 'among-others', 'so-far'] as const
export type Match = (typeof MATCHES)[number]

/** Many different faults give these answers. */
const COMMON_VALUE = /^gave (true|false|undefined|null|NaN|-?[01]|""|(Array )?\[\]|(Object )?\{\})$/
/** Among other faults, it takes this share of the mistake's answers, and this many rare ones. */
const LEAST_SHARE = 2 / 3
const LEAST_RARE_ANSWERS = 2

/** A string that the spec has this often is one of a few possible results, such as a winner. */
const OFTEN = 3

function isRare({ answer }: Failure, specText: string): boolean {
  const text = /^gave "(.+)"$/.exec(answer)?.[1]
  const isOften = text !== undefined && specText.split(`'${text}'`).length > OFTEN
  return answer.startsWith('gave ') && !COMMON_VALUE.test(answer) && !isOften
}

export const isSame = (a: Failure, b: Failure | undefined): boolean =>
  a.answer === b?.answer && a.line === b.line && a.input === b.input

export function matchOf(
  { failures, unknown, specText }: Observed,
  mistake: Failures,
): Match | undefined {
  const [first] = Object.entries(failures)
  // The diagnosis stands beside the first failure, so it must explain that one.
  if (first === undefined || !isSame(first[1], mistake[first[0]])) return undefined

  const expected = Object.entries(mistake).filter(([test]) => !unknown.has(test))
  // Another design may shrink a property's input to another example of the same fault.
  const shared = expected.filter(([test, failure]) =>
    failure.input === undefined ? isSame(failure, failures[test]) : test in failures,
  )
  const rare = new Set(
    shared
      .filter(([test, failure]) => isRare(failure, specText) && isSame(failure, failures[test]))
      .map(([, { answer }]) => answer),
  )
  const hasRareAnswers = rare.size >= LEAST_RARE_ANSWERS

  const isInFirstGroup = (test: string): boolean => groupOf(test) === groupOf(first[0])
  // A test beside the first one could have told this fault from another.
  const isGroupKnown = ![...unknown].some(isInFirstGroup)
  const others = Object.keys(failures).filter((test) => !(test in mistake))
  if (shared.length === expected.length && (isGroupKnown || hasRareAnswers)) {
    if (others.length === 0) return 'exact'
    if (!others.some(isInFirstGroup)) return 'among-others'
  }
  // Which later tests fail in this way depends on the machine.
  const endsAlike = isTooMuchWork(first[1].answer) && expected[0]?.[0] === first[0]
  const sharesMost = hasRareAnswers && shared.length >= LEAST_SHARE * expected.length
  if (endsAlike || sharesMost) return 'among-others'

  // Until a later part is written, its tests give other wrong answers than the mistake's.
  const isGroupSame =
    isGroupKnown &&
    !others.some(isInFirstGroup) &&
    expected.every((entry) =>
      isInFirstGroup(entry[0]) ? shared.includes(entry) : entry[0] in failures,
    )
  return isGroupSame && isRare(first[1], specText) ? 'so-far' : undefined
}
