import { withJudge } from '../../runner/runner'
import { resolveCandidate } from '../../workspace/candidates'
import { chooseWithCandidates, mayBeOutside } from '../choose-assignment'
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
  const collection =
    mayBeOutside(first) && (await import('../choose-outside')).findCollection(first)
  if (collection) {
    return (await import('../test-collection')).testCollection(collection, second, options)
  }
  const { assignment, names } = await chooseWithCandidates([first, second])
  const entry = resolveCandidate(assignment, names[0])
  await needConsent([entry], options)
  const verdict = await withJudge({ timeoutSeconds: options.timeout }, (judge) =>
    judge.judge(entry.spec, entry.candidate),
  )

  const { verdictView } = await import('../../terminal/views/verdict')
  const isDone =
    verdict.status === 'pass' && entry.candidate.name === 'current' && !assignment.isExternal
  const invitation = isDone ? `\n\nSave it with \`reprise submit ${assignment.slug}\`.` : ''
  report(
    options,
    verdict,
    (width) => verdictView(verdict, { width, all: options.all }) + invitation,
  )
  return verdict.status === 'pass' ? EXIT.fine : EXIT.doesNotPass
}
