import type { Scenario, Subject } from '../track/probe'
import { Example } from './example'
import { type CallResult, THROWS, threw } from './scenarios/trace'
import type { Witness } from './search'

export interface Disagreement extends Witness {
  readonly aResult: string
  readonly bResult: string
}

/** Leaves out what the instructions leave free about an error. */
function withoutErrorDetails(
  text: string | undefined,
  { errors = 'thrown' }: Subject,
): string | undefined {
  if (text === undefined || !threw(text)) return text
  if (errors === 'thrown') return THROWS
  return errors === 'class' ? text.split(':', 1)[0] : THROWS + text.slice(text.indexOf(':'))
}

/** The first place where two traces of one scenario part. */
export function disagreementOf(
  subject: Subject,
  scenario: Scenario,
  a: readonly CallResult[],
  b: readonly CallResult[],
): Disagreement | undefined {
  for (const [index, ours] of a.entries()) {
    const theirs = b[index] ?? {}
    const differ = (part: 'result' | 'state'): boolean =>
      withoutErrorDetails(ours[part], subject) !== withoutErrorDetails(theirs[part], subject)
    if (!differ('result') && !differ('state')) continue

    const example = new Example(subject, scenario, a)
    const isObserved = index === 0 || scenario.steps?.[index - 1]?.kind === 'derive'
    if (differ('result') && !isObserved) {
      const [aResult = 'returns', bResult = 'returns'] = [ours.result, theirs.result]
      return { example: example.result(index), aResult, bResult }
    }
    const shown = ({ result, state = '' }: CallResult): string =>
      (differ('result') && result) || state
    const plain = new Example(subject, scenario, threw(ours.result) ? b : a)
    return { example: plain.state(index), aResult: shown(ours), bResult: shown(theirs) }
  }
  return undefined
}
