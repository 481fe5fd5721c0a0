import { shownPath } from '../base/files'
import { messagesOf } from '../base/notice'
import { lines } from '../base/words'
import type { Assignment } from '../evaluate/assignment'
import { inline } from '../terminal/text'
import { replacedView } from '../terminal/views/saving'
import type { Replaced } from '../workspace/replace'
import { type JsonOption, report } from './output'

/** The result of `reset` and of `restore`. `holds` says what the working copy is now. */
export function reportReplaced(
  assignment: Assignment,
  replaced: Replaced,
  holds: string,
  options: JsonOption,
): void {
  const file = shownPath(assignment.solutionFile)
  const data = {
    exercise: assignment.slug,
    file,
    savedAs: replaced.saved?.iteration.number,
    copies: replaced.copies.map(shownPath),
    notices: messagesOf(replaced.notices),
  }
  report(options, data, (width) =>
    lines(inline(`${file} now holds ${holds}.`), replacedView(replaced, width)),
  )
}
