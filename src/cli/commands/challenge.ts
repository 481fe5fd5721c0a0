import { lines, paragraphs } from '../../base/words'
import {
  type ChallengeResult,
  checkChallenges,
  leftOpen,
  challengesToOffer,
} from '../../challenge/check'
import { Observer, withObserver } from '../../challenge/observer'
import { withTools } from '../../challenge/tools'
import { recordChallenges } from '../../challenge/record'
import { iterationOf, warnOfEncodings, withConsent } from '../../evaluate/target'
import { underTrackSpec } from '../../resolve/comparison'
import { resolveTarget } from '../../resolve/resolve'
import { challengesSetIn, inboxOf } from '../../review/inbox'
import { paint } from '../../terminal/paint'
import { inline, wrap } from '../../terminal/text'
import { challengeListView, challengeView } from '../../terminal/views/challenge'
import { challengesOf } from '../../track/challenge'
import { needExercise } from '../../track/exercise'
import { ME } from '../../workspace/owners'
import { challengesMet } from '../../workspace/progress'
import { type ConsentOptions, needConsent } from '../consent'
import { type JsonOption, report } from '../output'

interface Options extends JsonOption, ConsentOptions {
  readonly all?: boolean
  readonly hint?: boolean
  readonly timeout?: number
}

function asJson(result: ChallengeResult, set: readonly string[]): object {
  const { id, goal, status, evidence, example, detail, why, hint, read } = result
  return {
    id,
    goal,
    status,
    evidence,
    example,
    detail,
    why,
    hint,
    read: `ref/${read}`,
    setByMentor: set.includes(id) || undefined,
  }
}

export async function run(
  first: string | undefined,
  second: string | undefined,
  options: Options,
): Promise<void> {
  const { assignment, target: named } = resolveTarget([first, second])
  const { slug, argument = slug, workspace } = assignment
  const exercise = needExercise(assignment, 'challenges')
  const challenges = challengesOf(exercise)
  if (challenges.length === 0)
    return report(options, { exercise: slug, challenges }, () => `${slug} has no challenges.`)
  warnOfEncodings(named)
  await needConsent([named], options)
  const target = withConsent(underTrackSpec(assignment, exercise, named))

  const { passes, results } = await withTools({ timeout: options.timeout }, async (tools) => {
    const passes = (await tools.evaluator.evaluate(target)).status === 'pass'
    if (!passes) return { passes, results: challenges.map(leftOpen) }
    const observer = new Observer(exercise, target, tools)
    return {
      passes,
      results: await withObserver(observer, () => checkChallenges(challenges, observer)),
    }
  })
  if (passes) recordChallenges(assignment, target, results)

  const isMine = target.origin.kind === 'working-copy' || iterationOf(target)?.author === ME
  const metBefore = isMine ? challengesMet(workspace, exercise) : []
  const open = results.filter(({ status }) => status === 'open')
  const set = isMine ? challengesSetIn(inboxOf(workspace, slug)) : []
  const next =
    open.find(({ id }) => set.includes(id)) ?? challengesToOffer(results, metBefore)[0] ?? open[0]
  const met = results.length - open.length

  report(
    options,
    { exercise: slug, passes, challenges: results.map((each) => asJson(each, set)) },
    (width) => {
      if (!passes) {
        const spec =
          named.spec.dialect === 'track' ? 'the spec' : "Reprise's own spec for this exercise"
        const command = named.spec.dialect === 'track' ? 'test' : 'compare'
        const text = `Challenges are checked once the code passes ${spec}. \`reprise ${command} ${argument}\` shows what is left to do.`
        return wrap(inline(text), width)
      }
      const openView = (result: ChallengeResult): string =>
        lines(
          set.includes(result.id) && 'A mentor has set this one for you.',
          challengeView(result, width, options.hint),
          paint.dim(
            wrap(inline(`  Read afterwards: reprise show ${slug} ref/${result.read}`), width),
          ),
        )
      return paragraphs(
        lines(
          paint.bold(inline(`${exercise.title}: ${met} of ${results.length} challenges met`)),
          challengeListView(results, metBefore, width),
        ),
        ...(options.all ? open : next ? [next] : []).map(openView),
        next && !options.hint && wrap('Challenges are optional. `--hint` gives a hint.', width),
      )
    },
  )
}
