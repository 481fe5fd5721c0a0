import { withEvaluator } from '../../evaluate/evaluator'
import { withConsent } from '../../evaluate/target'
import { findCollection, resolveTarget } from '../../resolve/resolve'
import { verdictJson } from '../../runner/verdict'
import { type ConsentOptions, needConsent } from '../consent'
import { EXIT, type ExitCode, type JsonOption, report } from '../output'

interface Options extends JsonOption, ConsentOptions {
  readonly all?: boolean
  readonly timeout?: number
}

export async function run(
  first: string | undefined,
  second: string | undefined,
  options: Options,
): Promise<ExitCode> {
  const collection = findCollection(first)
  if (collection)
    return (await import('../test-collection')).testCollection(collection, second, options)
  const { assignment, target } = resolveTarget([first, second])
  await needConsent([target], options)
  const verdict = await withEvaluator({ timeout: options.timeout }, (evaluator) =>
    evaluator.evaluate(withConsent(target)),
  )

  const { verdictView } = await import('../../terminal/views/verdict')
  const isDone =
    verdict.status === 'pass' && target.origin.kind === 'working-copy' && !assignment.isExternal
  const reason = assignment.exercise?.challenges.length ? ', and get a challenge' : ''
  const invitation = isDone
    ? `\n\nSave it with \`reprise submit ${assignment.slug}\`${reason}.`
    : ''
  report(
    options,
    verdictJson(verdict),
    (width) => verdictView(verdict, { width, all: options.all }) + invitation,
  )
  return verdict.status === 'pass' ? EXIT.success : EXIT.doesNotPass
}
