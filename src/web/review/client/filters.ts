// Which solutions a list shows, and in what order. All of it comes from the address.
import { byPriority, hasQuestion, timeOf } from '../../../review/priority'
import type { Summary } from '../../../review/queue'
import { type Overview, solutionId } from '../protocol'

type Designs = Overview['designs']
type Test = (solution: Summary) => boolean
type Order = (a: Summary, b: Summary, designs: Designs) => number

/** By the value in the address. */
type Choices<Meaning> = Readonly<Record<string, readonly [label: string, meaning: Meaning]>>

const DAY_MS = 24 * 60 * 60 * 1000
const daysOf = (solution: Summary): number => (Date.now() - timeOf(solution)) / DAY_MS

/** A claim is no verdict. */
function verdictOf({ iterations }: Summary): string {
  const latest = iterations.at(-1)
  return latest === undefined || latest.claimed ? 'not-run' : latest.status
}

const has =
  (verdict: string): Test =>
  (solution) =>
    verdictOf(solution) === verdict

/** In the order in which they sort. */
export const VERDICTS: Choices<Test> = {
  error: ['Error', has('error')],
  timeout: ['Timed out', has('timeout')],
  fail: ['Fails', has('fail')],
  'not-run': ['Not run here', has('not-run')],
  pass: ['Passes', has('pass')],
}

export const AGES: Choices<Test> = {
  day: ['Under a day', (solution) => daysOf(solution) < 1],
  week: ['Under a week', (solution) => daysOf(solution) < 7],
  'over-day': ['Over a day', (solution) => daysOf(solution) >= 1],
  'over-week': ['Over a week', (solution) => daysOf(solution) >= 7],
  'over-month': ['Over 30 days', (solution) => daysOf(solution) >= 30],
}

export const STATES: Choices<Test> = {
  question: ['Has a question', hasQuestion],
  waiting: ['Waiting', ({ waiting }) => waiting !== undefined],
  reviewed: ['Reviewed', ({ waiting }) => waiting === undefined],
  approved: ['Approved', ({ isApproved }) => isApproved],
  unsent: ['Not sent yet', ({ unsent }) => unsent > 0],
}

/** With `learner-9` before `learner-10`. */
export const { compare: byText } = new Intl.Collator(undefined, { numeric: true }) as {
  compare: (a: string, b: string) => number
}

const verdictRank = (solution: Summary): number =>
  Object.keys(VERDICTS).indexOf(verdictOf(solution))
const designOf = (solution: Summary, designs: Designs): string =>
  designs[solutionId(solution)] ?? ''

export const SORTS: Choices<Order> = {
  learner: ['Learner', (a, b) => byText(a.author, b.author)],
  exercise: ['Exercise', (a, b) => byText(a.exercise, b.exercise)],
  verdict: ['Verdict', (a, b) => verdictRank(a) - verdictRank(b)],
  design: [
    'Design',
    // Each exercise has designs of its own.
    (a, b, designs) =>
      byText(a.exercise, b.exercise) || byText(designOf(a, designs), designOf(b, designs)),
  ],
  oldest: ['Oldest first', (a, b) => timeOf(a) - timeOf(b)],
  newest: ['Newest first', (a, b) => timeOf(b) - timeOf(a)],
}

export const FILTER_NAMES = [
  'q',
  'learner',
  'exercise',
  'verdict',
  'design',
  'age',
  'state',
] as const

export const isFiltered = (query: URLSearchParams): boolean =>
  FILTER_NAMES.some((name) => query.get(name))

export function chosen<Meaning>(
  choices: Choices<Meaning>,
  value: string | null,
): Choices<Meaning>[string] | undefined {
  return value !== null && Object.hasOwn(choices, value) ? choices[value] : undefined
}

const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

function hasWords(search: string): Test {
  const words = bare(search).split(/\s+/)
  return ({ author, exercise, note, waiting, iterations }) => {
    const { status, firstFailure } = iterations.at(-1) ?? {}
    const text = bare([author, exercise, note, waiting?.question, status, firstFailure].join(' '))
    return words.every((word) => text.includes(word))
  }
}

export function filtered({ solutions, designs }: Overview, query: URLSearchParams): Summary[] {
  const [search, learner, exercise, design] = ['q', 'learner', 'exercise', 'design'].map((name) =>
    query.get(name),
  )
  const tests: readonly (Test | undefined)[] = [
    search ? hasWords(search) : undefined,
    learner ? ({ author }) => author === learner : undefined,
    exercise ? (solution) => solution.exercise === exercise : undefined,
    design ? (solution) => designOf(solution, designs) === design : undefined,
    chosen(VERDICTS, query.get('verdict'))?.[1],
    chosen(AGES, query.get('age'))?.[1],
    chosen(STATES, query.get('state'))?.[1],
  ]
  const order = chosen(SORTS, query.get('sort'))?.[1]
  return solutions
    .filter((solution) => tests.every((test) => test?.(solution) ?? true))
    .sort((a, b) => order?.(a, b, designs) || byPriority(a, b))
}
