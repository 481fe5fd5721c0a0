import { UserError } from '../../base/errors'
import { shownPath } from '../../base/files'
import { messagesOf } from '../../base/notice'
import { lines, paragraphs } from '../../base/words'
import { resolveAssignment } from '../../resolve/resolve'
import { applySuggestion } from '../../review/apply-suggestion'
import { suggestionIn } from '../../review/suggestion'
import { inline } from '../../terminal/text'
import { replacementView } from '../../terminal/views/diff'
import { replacedView } from '../../terminal/views/saving'
import { findWorkspace, needWorkspace } from '../../workspace/workspace'
import { everyIteration, findMessage } from '../comment-arguments'
import { type JsonOption, report } from '../output'

export function run(id: string, options: JsonOption): void {
  const workspace = needWorkspace(findWorkspace())
  const { iteration, thread, message } = findMessage(workspace, everyIteration(workspace), id)
  const suggestion = suggestionIn(thread.messages.find((each) => each.id === message)?.body)
  if (suggestion === undefined || thread.lines === undefined) {
    throw new UserError(
      `Comment ${id} suggests no lines. \`reprise history ${iteration.slug}\` shows the comments, ` +
        'with the id of each suggestion.',
    )
  }
  const assignment = resolveAssignment(iteration.slug)
  const applied = applySuggestion(assignment, iteration, thread.lines, suggestion.lines)
  const data = {
    exercise: iteration.slug,
    file: shownPath(applied.file),
    line: applied.line,
    savedAs: applied.saved?.iteration.number,
    copies: applied.copies.map(shownPath),
    notices: messagesOf(applied.notices),
  }
  report(options, data, (width) =>
    paragraphs(
      lines(
        inline(`Changed ${data.file}:${data.line}`),
        replacementView(applied.removed, suggestion.lines),
      ),
      replacedView(applied, width),
      `To check it: reprise test ${iteration.slug}`,
    ),
  )
}
