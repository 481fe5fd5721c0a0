import { UserError } from '../../base/errors'
import { withEvaluator } from '../../evaluate/evaluator'
import { evaluateMatching } from '../../evaluate/some-tests'
import { withConsent } from '../../evaluate/target'
import { helpFor, helpJson } from '../../help/help'
import { findCollection, resolveTarget } from '../../resolve/resolve'
import { verdictJson } from '../../runner/verdict'
import { rememberPart } from '../../workspace/bookmark'
import { type ConsentOptions, needConsent } from '../consent'
import { EXIT, type ExitCode, type JsonOption, report } from '../output'
import { checkReportFile } from '../write-output'

interface Options extends JsonOption, ConsentOptions {
  readonly all?: boolean
  readonly timeout?: number
  readonly test?: string
  readonly junit?: string
}

export async function run(
  first: string | undefined,
  second: string | undefined,
  options: Options,
): Promise<ExitCode> {
  if (options.junit !== undefined) checkReportFile('--junit', options.junit, ['.xml'])
  const collection = findCollection(first)
  if (collection && options.test !== undefined)
    throw new UserError('-t chooses tests in one exercise. Name the folder of that exercise.')
  if (collection)
    return (await import('../test-collection')).testCollection(collection, second, options)
  const { assignment, target } = resolveTarget([first, second])
  await needConsent([target], options)
  const verdict = await withEvaluator({ timeout: options.timeout }, (evaluator) =>
    evaluateMatching(evaluator, withConsent(target), options.test),
  )
  const help = helpFor(assignment.exercise, target.spec, verdict)
  const isOwnWork = target.origin.kind === 'working-copy' && !assignment.isExternal
  if (isOwnWork && assignment.workspace && help.current)
    rememberPart(assignment.workspace, assignment.slug, help.current.number)

  if (options.junit !== undefined) {
    const { writeJunit } = await import('../junit')
    const name = assignment.slug + (verdict.partial ? ' (some tests only)' : '')
    writeJunit(options.junit, [{ name, verdict, diagnosis: help.diagnosis?.message }])
  }

  const { verdictView } = await import('../../terminal/views/verdict')
  const isDone = verdict.status === 'pass' && isOwnWork && !verdict.partial
  const reason = assignment.exercise?.challenges.length ? ', and get a challenge' : ''
  const invitation = isDone
    ? `\n\nSave it with \`reprise submit ${assignment.slug}\`${reason}.`
    : ''
  report(
    options,
    { ...verdictJson(verdict), ...helpJson(help) },
    (width) => verdictView(verdict, { width, all: options.all, help }) + invitation,
  )
  return verdict.status === 'pass' ? EXIT.success : EXIT.doesNotPass
}
