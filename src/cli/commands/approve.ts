import { lines, paragraphs } from '../../base/words'
import { resolveSlug } from '../../resolve/resolve'
import { mark, needLearner, unmark } from '../../review/marking'
import { inline } from '../../terminal/text'
import { type Iteration, iterationName } from '../../workspace/iteration'
import { findWorkspace, needWorkspace } from '../../workspace/workspace'
import { iterationsNamed } from '../comment-arguments'
import { type JsonOption, report } from '../output'

interface Options extends JsonOption {
  readonly seen?: boolean
  readonly undo?: boolean
}

export function run(typed: string, names: readonly string[], options: Options): void {
  const workspace = needWorkspace(findWorkspace())
  const slug = resolveSlug(workspace, typed)
  // All are found first, so that a mistake in one name changes nothing.
  const iterations = names.flatMap((name) => iterationsNamed(workspace, slug, name).slice(-1))
  iterations.forEach(needLearner)
  const change = (iteration: Iteration): boolean =>
    options.undo
      ? unmark(workspace, iteration) > 0
      : mark(workspace, iteration, options.seen ? 'seen' : 'approve') !== undefined
  const results = iterations.map((iteration) => {
    const { author, number } = iteration
    return { author, exercise: slug, number, changed: change(iteration) }
  })

  const state = options.undo
    ? 'neither approved nor seen'
    : options.seen
      ? 'marked as seen'
      : 'approved'
  report(options, { iterations: results }, () =>
    paragraphs(
      lines(
        ...results.map((each) =>
          inline(
            `${slug} ${iterationName(each)} ${each.changed ? 'is now' : 'was already'} ${state}.`,
          ),
        ),
      ),
      !options.seen && !options.undo && 'To send it: reprise share --all --unsent --out <folder>',
    ),
  )
}
