import { count, lines, listed, paragraphs } from '../../base/words'
import type { Imported } from '../../review/import/store'
import { ME } from '../../workspace/iteration'
import { paint } from '../paint'
import { hanging, inline, plain, table, wrap } from '../text'

const ROWS_SHOWN = 30
const PROBLEMS_SHOWN = 20

/** A folder of a hundred files can have the same fault a hundred times. */
export function firstFew(problems: readonly string[]): readonly string[] {
  const more = problems.length - PROBLEMS_SHOWN
  return more > 1 ? [...problems.slice(0, PROBLEMS_SHOWN), `And ${more} more.`] : problems
}

function changesOf({ added, comments, updates, approvals }: Imported): string[] {
  const numbers = added.length > 5 ? [] : added.map(String)
  const iterations =
    numbers.length > 0
      ? `${added.length === 1 ? 'iteration' : 'iterations'} ${numbers.join(', ')}`
      : count(added.length, 'iteration')
  return [
    added.length > 0 && iterations,
    comments > 0 && count(comments, 'comment'),
    approvals > 0 && count(approvals, 'approval'),
    updates > 0 && count(updates, 'change to a comment', 'changes to comments'),
  ].filter((part) => part !== false)
}

export function importedView(imported: readonly Imported[], width: number): string {
  const changed = imported.filter((each) => changesOf(each).length > 0)
  const [first] = changed
  if (first === undefined) return 'Nothing is new: all of it was here already.'
  const rows = changed
    .slice(0, ROWS_SHOWN)
    .map((each) => [paint.bold(inline(each.author)), each.exercise, listed(changesOf(each))])
  const next =
    first.author === ME
      ? `\`reprise history ${first.exercise}\` shows what came, and so does \`reprise review\`.`
      : 'Nothing was run. `reprise review` opens the page.'
  return paragraphs(
    lines(
      `Added to ${count(changed.length, 'solution')}:`,
      table(rows, width),
      changed.length > ROWS_SHOWN && paint.dim(`and ${changed.length - ROWS_SHOWN} more`),
    ),
    wrap(next, width),
  )
}

export function refusedView(problems: readonly string[], width: number): string | false {
  return (
    problems.length > 0 &&
    lines(
      paint.bold(`${count(problems.length, 'file')} refused:`),
      ...firstFew(problems).map((problem) => hanging(paint.red('✗ '), plain(problem), width)),
    )
  )
}
