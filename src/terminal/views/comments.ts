import { count, cut, firstLine, lines, paragraphs } from '../../base/words'
import type { Inbox } from '../../review/inbox'
import { suggestionIn } from '../../review/suggestion'
import type { Message, NamedThread, Thread } from '../../review/threads'
import { markdown } from '../markdown'
import { paint } from '../paint'
import { clip, indent, inline, plain, wrap } from '../text'
import { replacementView } from './diff'
import { approvalView, timeView } from './history'

const QUOTED_LINES = 6

/** Enough of a comment's id to name it by. */
export const shortId = (id: string): string => id.slice(0, 8)

export function whereView({ lines: on }: Thread): string {
  if (on === undefined) return 'the whole iteration'
  return `${inline(on.file)}:${on.start}${on.end > on.start ? `-${on.end}` : ''}`
}

function quoteView({ lines: on }: Thread, width: number): string | undefined {
  if (on === undefined) return undefined
  const quoted = plain(on.quote).split('\n')
  const digits = String(on.end).length
  return lines(
    ...quoted
      .slice(0, QUOTED_LINES)
      .map((text, index) =>
        clip(`${paint.dim(`${String(on.start + index).padStart(digits)} │`)} ${text}`, width),
      ),
    quoted.length > QUOTED_LINES &&
      paint.dim(`and ${count(quoted.length - QUOTED_LINES, 'more line')}`),
  )
}

function bodyView(body: string, width: number): string {
  try {
    return markdown(body, width)
  } catch {
    // Nested deeply enough, Markdown overflows the parser's stack.
    return wrap(plain(body), width)
  }
}

/** A suggestion is never cut short, since `apply` makes all of it the learner's code. */
function contentView(body: string, { lines: on }: Thread, width: number): string {
  const suggestion = on && suggestionIn(body)
  if (!suggestion) return bodyView(body, width)
  return paragraphs(
    bodyView(suggestion.before, width),
    lines(paint.bold('Suggested change:'), replacementView(on.quote.split('\n'), suggestion.lines)),
    bodyView(suggestion.after, width),
  )
}

function messageView(message: Message, thread: Thread, width: number): string {
  const { id, by, createdAt, body, isEdited } = message
  const needsId = id !== thread.id && (by.isMe || suggestionIn(body) !== undefined)
  const facts = [timeView(createdAt), isEdited && body && 'edited', needsId && shortId(id)]
  return lines(
    wrap(`${paint.bold(inline(by.name))}  ${paint.dim(facts.filter(Boolean).join('  '))}`, width),
    indent(body ? contentView(body, thread, width - 2) : paint.dim('This was deleted.')),
  )
}

export function threadView(thread: Thread, name: string, width: number): string {
  const { id, resolvedBy, messages } = thread
  const state = resolvedBy
    ? paint.green(`✓ resolved by ${inline(resolvedBy.name)}`)
    : paint.yellow('● open')
  return lines(
    wrap(
      `${state}  ${paint.cyan(shortId(id))}  iteration ${inline(name)}, ${whereView(thread)}`,
      width,
    ),
    indent(
      lines(
        quoteView(thread, width - 2),
        thread.challenge && paint.yellow(`Sets the challenge ${inline(thread.challenge)}.`),
        ...messages.map((message) => messageView(message, thread, width - 2)),
      ),
    ),
  )
}

/** The newest message of all on one line, and the newest approval on another. */
export function latestView({ threads, approvals }: Inbox, width: number): string {
  const [latest] = threads
    .flatMap(({ thread }) => thread.messages)
    .sort((a, b) => b.createdAt.localeCompare(a.createdAt))
  const tally = paint.yellow(`● ${count(threads.length, 'open comment')}.`)
  const suggestion = suggestionIn(latest?.body)
  const text = suggestion ? firstLine(suggestion.before) || 'A suggested change.' : latest?.body
  const preview = bodyView(cut(text ?? '', 2 * width), 2 * width).replace(/\s*\n\s*/g, ' ')
  return lines(
    ...approvals.slice(-1).map((each) => clip(approvalView(each), width)),
    latest && clip(`${tally} ${paint.bold(inline(latest.by.name))}: ${preview}`, width),
  )
}

/** With the commands that answer, while anything is open. */
export function threadsView(threads: readonly NamedThread[], width: number): string {
  const open = threads.map(({ thread }) => thread).filter(({ resolvedBy }) => !resolvedBy)
  const id = open.slice(-1).map((thread) => shortId(thread.id))[0]
  const suggestions = open
    .flatMap(({ lines: on, messages }) => (on ? messages : []))
    .filter(({ by, body }) => !by.isMe && suggestionIn(body))
  return paragraphs(
    ...threads.map(({ thread, name }) => threadView(thread, name, width)),
    id &&
      paint.dim(
        lines(
          ...suggestions.map((message) => `To apply:  reprise apply ${shortId(message.id)}`),
          `To answer: reprise comment --reply ${id} -m "…"`,
          `To close:  reprise comment --resolve ${id}`,
        ),
      ),
  )
}
