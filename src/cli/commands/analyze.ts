import type { Advice } from '../../advice/advice'
import { paragraphs } from '../../base/words'
import { type ChallengeResult, checkChallenge } from '../../challenge/check'
import { fullAdvice } from '../../challenge/full-advice'
import { Observer, withObserver } from '../../challenge/observer'
import { type Tools, withTools } from '../../challenge/tools'
import type { Assignment } from '../../evaluate/assignment'
import { type Target, warnOfEncodings } from '../../evaluate/target'
import { underTrackSpec } from '../../resolve/comparison'
import { resolveTarget } from '../../resolve/resolve'
import { passesEveryTest } from '../../runner/verdict'
import { adviceView } from '../../terminal/views/advice'
import { sentenceView } from '../../terminal/views/code'
import { challengesOf, needsTiming } from '../../track/challenge'
import { type JsonOption, report } from '../output'

interface Options extends JsonOption {
  readonly all?: boolean
  /** `true` runs someone else's code too, and `false` runs nothing. */
  readonly run?: boolean
  readonly timeout?: number
}

interface Analysis {
  readonly advice: readonly Advice[]
  readonly challenge?: ChallengeResult
}

const ABOUT_MUTATION = ['mutates-receiver', 'mutates-input', 'leaks-state'] as const

async function firstOpenChallenge(observer: Observer): Promise<ChallengeResult | undefined> {
  for (const challenge of challengesOf(observer.exercise).filter((each) => !needsTiming(each))) {
    const result = await checkChallenge(challenge, observer)
    if (result.status === 'open' && !result.isUnsure) return result
  }
  return undefined
}

async function analyze(
  assignment: Assignment,
  named: Target,
  tools: Tools,
  options: Options,
): Promise<Analysis> {
  const { exercise } = assignment
  if (exercise === undefined) return { advice: await tools.adviser.advise(named.code, exercise) }
  const mayRun = options.run ?? named.trust !== 'needs-consent'
  // People analyze code that they have not read, so even their own files run confined.
  const target: Target = { ...underTrackSpec(assignment, exercise, named), trust: 'confined' }

  return withObserver(new Observer(exercise, target, tools), async (observer) => {
    const [advice, design, verdict] = await Promise.all([
      tools.adviser.advise(named.code, exercise),
      observer.design(),
      mayRun ? tools.evaluator.evaluate(target) : undefined,
    ])
    if (verdict === undefined || !passesEveryTest(verdict)) {
      // These are true of any code that runs. The others would only repeat its failing tests.
      const findings = verdict?.kind === 'finished' ? await observer.findings(ABOUT_MUTATION) : []
      return { advice: fullAdvice(named.code, advice, findings, design) }
    }
    return {
      advice: fullAdvice(named.code, advice, await observer.findings(), design),
      challenge: verdict.status === 'pass' ? await firstOpenChallenge(observer) : undefined,
    }
  })
}

/** Anyone's code may be analyzed without asking, because someone else's is only read. */
export async function run(
  first: string | undefined,
  second: string | undefined,
  options: Options,
): Promise<void> {
  const { assignment, target } = resolveTarget([first, second])
  warnOfEncodings(target)
  const { advice, challenge } = await withTools({ timeout: options.timeout }, (tools) =>
    analyze(assignment, target, tools, options),
  )
  const { folder } = target.code
  const { id, goal, evidence } = challenge ?? {}
  report(options, { remarks: advice, challenge: challenge && { id, goal, evidence } }, (width) =>
    paragraphs(
      adviceView(advice, { width, all: options.all, folder, more: '`--all`' }),
      goal && sentenceView(`An open challenge: ${goal} \`reprise challenge\` says more.`, width),
    ),
  )
}
