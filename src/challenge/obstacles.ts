// For each kind of check, what keeps a solution from meeting it.
import { foundAmong, holds, namesIn, type Place } from '../advice/facts'
import { phraseOf } from '../advice/recognise'
import { firstLine, grouped } from '../base/words'
import type { Finding } from '../compare/finding'
import { withoutImports } from '../compare/misuses'
import type { TestResult } from '../runner/verdict'
import type { Challenge } from '../track/challenge'
import { EXTRA_SPEC, exerciseText } from '../track/exercise'
import { detailOf, excerptOf } from './failed-test'
import type { Observer } from './observer'

/** Why a challenge is open, from the learner's own code. */
export interface Obstacle {
  /** Whole sentences, with code between backticks. */
  readonly evidence: string
  /** TypeScript that shows it. */
  readonly example?: string
  /** What a failing test said. */
  readonly detail?: string
  readonly finding?: Finding['id']
  /** The check could not tell. The solution may well meet the goal. */
  readonly isUnsure?: true
}

type Check = Challenge['check']
type FindObstacle = (check: Check, observer: Observer) => Promise<Obstacle | undefined>

const UNREADABLE: Obstacle = { evidence: 'Reprise could not read your code.', isUnsure: true }

const lowerFirst = (text: string): string =>
  text.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase())

const shownAt = ({ line, code }: Place = {}): string | undefined =>
  code && `${code.trim()} // line ${line}`

function fromFinding({ id, summary, message, example }: Finding): Obstacle {
  return { evidence: summary ? `Now ${summary}` : message, example, finding: id }
}

const designs: FindObstacle = async (check, observer) => {
  const design = await observer.design()
  if (design === undefined) {
    return { evidence: 'Reprise does not recognise this design in your code.', isUnsure: true }
  }
  if (check.designs.includes(design.name)) return undefined
  return {
    evidence: `Now your code${design.reason.slice('It'.length)}`,
    example: shownAt(design.place),
  }
}

const facts: FindObstacle = async (check, observer) => {
  const found = await observer.facts()
  if (found === undefined) return UNREADABLE
  const unmet = check.facts.filter((condition) => !holds(condition, found))
  if (unmet.length === 0) return undefined
  // A fact that was found and should not be makes better evidence than one that is missing.
  const [unwanted] = foundAmong(unmet, found)
  const phrase = phraseOf(observer.exercise, unwanted ? [unwanted] : namesIn(unmet).slice(0, 1))
  return unwanted
    ? { evidence: `Now your code ${phrase}.`, example: shownAt(found[unwanted]) }
    : { evidence: `Reprise does not see yet that your code ${phrase}.` }
}

const without: FindObstacle = async (check, observer) => {
  for (const id of check.without) {
    const finding = await observer.finding(id)
    if (finding !== undefined) return fromFinding(finding)
    const example = await observer.unansweredExample(id)
    if (example !== undefined)
      return { evidence: 'Now this crashes, or takes several seconds:', example }
  }
  return undefined
}

const misuses: FindObstacle = async (check, observer) => {
  const accepted = await observer.acceptedMisuses()
  const misuse = accepted.find(({ description }) => check.misuses.includes(description))
  return (
    misuse && {
      evidence: `Now your types allow this: ${lowerFirst(misuse.description)}.`,
      example: withoutImports(misuse.code),
    }
  )
}

export const ruleOf = ({ name }: TestResult): string => name.split(' > ')[0] ?? name

const tests: FindObstacle = async (check, observer) => {
  const verdict = await observer.extraTests()
  const own = verdict?.tests.filter((test) => check.tests.includes(ruleOf(test))) ?? []
  if (own.length > 0 && own.every(({ status }) => status === 'pass')) return undefined
  const failure = own.find(({ status }) => status === 'fail')
  if (failure === undefined) {
    const evidence = `Its tests could not run. ${firstLine(verdict?.message ?? '')}`
    return { evidence: evidence.trim(), isUnsure: true }
  }
  return {
    evidence: `Now this extra test fails: "${failure.name.slice(ruleOf(failure).length + ' > '.length)}".`,
    example: excerptOf(failure, exerciseText(observer.exercise, EXTRA_SPEC)),
    detail: detailOf(failure.message ?? verdict?.message ?? ''),
  }
}

const growth: FindObstacle = async (check, observer) => {
  for (const name of check.growth) {
    const { cost, findings } = await observer.growth(name)
    const [finding] = findings.values()
    if (finding !== undefined) return fromFinding(finding)
    const { problem, points = [] } = cost.workloads[0]?.timings[0]?.growth ?? {}
    const planned = (await observer.probe()).workloads.find((each) => each.name === name)?.growth
    const size = planned?.sizes[points.length]
    if (planned === undefined) return { evidence: 'It could not be timed.', isUnsure: true }
    if (size !== undefined) {
      const evidence = `Now, at ${grouped(size)} ${planned.unit}, your code ${firstLine(problem ?? 'gives no answer')}.`
      return { evidence, example: planned.example(size) }
    }
  }
  return undefined
}

/** The quickest come first. */
const FINDERS: Readonly<Record<keyof Check, FindObstacle>> = {
  without,
  misuses,
  tests,
  designs,
  facts,
  growth,
}

/** Nothing, if the solution meets the challenge. */
export async function findObstacle(
  { check }: Challenge,
  observer: Observer,
): Promise<Obstacle | undefined> {
  for (const [kind, find] of Object.entries(FINDERS)) {
    const obstacle = check[kind as keyof Check].length > 0 ? await find(check, observer) : undefined
    if (obstacle !== undefined) return obstacle
  }
  return undefined
}
