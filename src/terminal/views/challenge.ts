import type { Advice } from '../../advice/advice'
import { lines } from '../../base/words'
import { type Change, changeSentence } from '../../challenge/change'
import type { ChallengeResult } from '../../challenge/check'
import { paint } from '../paint'
import { hanging, indent, plain, wrap } from '../text'
import { exampleView, sentenceView } from './code'

const MARKS = { met: paint.green('✓'), open: paint.dim('○') }

/** One line for each challenge. `metBefore` is what earlier solutions have met. */
export function challengeListView(
  results: readonly ChallengeResult[],
  metBefore: readonly string[],
  width: number,
): string {
  return lines(
    ...results.map(({ id, goal, status }) => {
      const note = status === 'open' && metBefore.includes(id) ? ' You met this earlier.' : ''
      return hanging(`${MARKS[status]} `, sentenceView(goal, Infinity) + paint.dim(note), width)
    }),
  )
}

/** The goal, the evidence from the learner's own code, and the reason. */
export function challengeView(result: ChallengeResult, width: number, showsHint = false): string {
  const { goal, why, hint, evidence, example, detail } = result
  const room = width - 2
  return lines(
    wrap(
      `${paint.bold(paint.yellow('Challenge:'))} ${paint.bold(sentenceView(goal, Infinity))}`,
      width,
    ),
    evidence && indent(sentenceView(evidence, room)),
    example && exampleView(example, width),
    detail && indent(paint.dim(wrap(plain(detail).replace(/\n+/g, '\n'), room - 2)), '    '),
    indent(sentenceView(why, room)),
    showsHint && hanging(`  ${paint.bold('Hint:')} `, sentenceView(hint, Infinity), width),
  )
}

export function metView({ goal }: Pick<ChallengeResult, 'goal'>, width: number): string {
  return hanging(
    `${MARKS.met} `,
    `${paint.green('Challenge met:')} ${sentenceView(goal, Infinity)}`,
    width,
  )
}

/** The advice, without the point that the challenge on the screen makes already. */
export function adviceBeside(
  challenge: ChallengeResult | undefined,
  advice: readonly Advice[],
): readonly Advice[] {
  const finding = challenge?.finding
  return advice.filter((item) => finding === undefined || item.finding !== finding)
}

export const changeView = (change: Change, width: number): string =>
  sentenceView(changeSentence(change), width)
