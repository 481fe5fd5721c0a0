import { count, cut, lines, paragraphs } from '../../base/words'
import type { Message, NamedThread, Thread } from '../../review/threads'
import { markdown } from '../markdown'
import { paint } from '../paint'
import { clip, indent, inline, plain, wrap } from '../text'
import { timeView } from './history'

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

function messageView(
  { id, by, createdAt, body }: Message,
  width: number,
  isReply: boolean,
): string {
  const facts = timeView(createdAt) + (isReply && by.isMe ? `  ${shortId(id)}` : '')
  return lines(
    wrap(`${paint.bold(inline(by.name))}  ${paint.dim(facts)}`, width),
    indent(body ? bodyView(body, width - 2) : paint.dim('This was deleted.')),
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
        ...messages.map((message, index) => messageView(message, width - 2, index > 0)),
      ),
    ),
  )
}

/** The newest message of all, on one line. */
export function latestView(threads: readonly NamedThread[], width: number): string {
  const [latest] = threads
    .flatMap(({ thread }) => thread.messages)
    .sort((a, b) => b.createdAt.localeCompare(a.createdAt))
  if (latest === undefined) return ''
  const tally = paint.yellow(`● ${count(threads.length, 'open comment')}.`)
  return clip(
    `${tally} ${paint.bold(inline(latest.by.name))}: ${inline(cut(latest.body ?? '', width))}`,
    width,
  )
}

/** With the command that answers, while anything is open. */
export function threadsView(threads: readonly NamedThread[], width: number): string {
  const open = threads.findLast(({ thread }) => thread.resolvedBy === undefined)
  const id = open && shortId(open.thread.id)
  return paragraphs(
    ...threads.map(({ thread, name }) => threadView(thread, name, width)),
    id &&
      paint.dim(
        lines(
          `To answer: reprise comment --reply ${id} -m "…"`,
          `To close:  reprise comment --resolve ${id}`,
        ),
      ),
  )
}
