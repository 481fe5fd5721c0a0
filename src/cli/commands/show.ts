import { lines, paragraphs } from '../../base/words'
import { iterationOf, warnOfEncodings, withoutOwnTests } from '../../evaluate/target'
import { resolveTarget } from '../../resolve/resolve'
import { markdown } from '../../terminal/markdown'
import { paint } from '../../terminal/paint'
import { inline, plain, wrap } from '../../terminal/text'
import { knownFlawView, listingView } from '../../terminal/views/code'
import { resultView, timeView } from '../../terminal/views/history'
import { knownFlawOf } from '../../track/known-flaw'
import { type JsonOption, outputWidth, report } from '../output'
import { commentsJson, commentsOn, commentsView } from '../show-comments'

export async function run(
  first: string | undefined,
  second: string | undefined,
  options: JsonOption,
): Promise<void> {
  const { assignment, target } = resolveTarget([first, second])
  warnOfEncodings(target)
  const { name, origin } = target
  const { entry, files } = withoutOwnTests(target).code
  const iteration = iterationOf(target)
  const design = origin.kind === 'reference' ? origin.reference.design : undefined
  const knownFlaw = origin.kind === 'reference' ? knownFlawOf(origin.reference) : undefined
  const comments =
    iteration && assignment.workspace && commentsOn(assignment.workspace, [iteration])
  const discussion = comments && (await commentsView(comments, outputWidth()))

  const data = {
    exercise: assignment.slug,
    name,
    code: files[entry],
    entry,
    files,
    note: iteration?.note ?? (design && `${design.idea} ${design.why}`),
    knownFlaw,
    createdAt: iteration?.createdAt,
    status: iteration && (iteration.result?.status ?? 'not-run'),
    claimed: iteration?.result?.claimed,
    ...(comments && commentsJson(comments)),
  }
  const facts = iteration
    ? `  ${paint.dim(timeView(iteration.createdAt))}  ${resultView(iteration)}`
    : ''
  report(options, data, (width) =>
    paragraphs(
      lines(
        paint.bold(inline(`${assignment.slug} ${name}`)) + facts,
        design ? markdown(data.note ?? '', width) : wrap(plain(data.note ?? ''), width),
        knownFlawView(knownFlaw, width),
      ),
      ...Object.entries(files).map(([file, text]) =>
        lines(paint.cyan(inline(file)), listingView(text)),
      ),
      discussion,
    ),
  )
}
