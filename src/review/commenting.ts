// Saying something on an iteration, from the page or from the terminal.
import { randomUUID } from 'node:crypto'
import { UserError } from '../base/errors'
import { count, cut, listed } from '../base/words'
import { identifyOwner, readAuthor } from '../workspace/authors'
import { decodeFiles } from '../workspace/code'
import {
  type CommentEvent,
  type Lines,
  MAX_COMMENT_LENGTH,
  readComments,
  storeComment,
} from '../workspace/comments'
import { type Iteration, iterationName, ME } from '../workspace/iteration'
import { codeOf } from '../workspace/iteration-files'
import { MAX_COMMENTS } from '../workspace/limits'
import type { Workspace } from '../workspace/workspace'
import { answersTo } from './threads'

export type CommentAction =
  | { readonly kind: 'comment'; readonly body: string; readonly lines?: Lines }
  | { readonly kind: 'reply'; readonly thread: string; readonly body: string }
  | { readonly kind: 'resolve' | 'reopen'; readonly thread: string }
  | { readonly kind: 'withdraw'; readonly message: string }

export function checkedBody(text: string): string {
  const body = text
    .replace(/\r\n/g, '\n')
    .replace(/^\s*\n/, '')
    .trimEnd()
  if (body === '') throw new UserError('The comment is empty. Write something first.')
  if (body.length <= MAX_COMMENT_LENGTH) return body
  const limit = count(MAX_COMMENT_LENGTH, 'character')
  throw new UserError(`A comment may have ${limit}. Split this one in two.`)
}

function quoted(iteration: Iteration, { file, start, end }: Lines): Lines & { quote: string } {
  const files = decodeFiles(codeOf(iteration).files)
  if (!Object.hasOwn(files, file)) {
    const names = listed(Object.keys(files), 'or')
    throw new UserError(`Iteration ${iterationName(iteration)} has no ${file}. Choose ${names}.`)
  }
  const lines = (files[file] ?? '').replace(/\n$/, '').split('\n')
  if (start < 1 || end < start || end > lines.length) {
    throw new UserError(
      `${file} has ${count(lines.length, 'line')} in iteration ${iterationName(iteration)}. ` +
        `Choose lines from 1 to ${lines.length}, the first one first.`,
    )
  }
  const quote = cut(lines.slice(start - 1, end).join('\n'), MAX_COMMENT_LENGTH)
  return { file, start, end, quote }
}

export interface Context {
  /** With the same id, trying again after a lost answer says nothing twice. */
  readonly id?: string
  /** The messages that were on the screen. By default, all that are on disk. */
  readonly seen?: readonly string[]
}

/** Returns once it is on disk. */
export function perform(
  workspace: Workspace,
  iteration: Iteration,
  act: CommentAction,
  { id = randomUUID(), seen }: Context = {},
): CommentEvent {
  const { events } = readComments(iteration)
  if (events.length >= MAX_COMMENTS && !events.some((event) => event.id === id)) {
    throw new UserError(
      `Iteration ${iterationName(iteration)} has reached the limit of ${count(MAX_COMMENTS, 'comment')}. ` +
        'Go on with a later iteration.',
    )
  }
  const signed = { id, by: identifyOwner(workspace), createdAt: new Date().toISOString() }
  const inThread = (thread: string): { thread: string; after: string[] } => {
    if (!events.some((event) => event.id === thread && event.kind === 'comment')) {
      throw new UserError(`Iteration ${iterationName(iteration)} has no comment ${thread}.`)
    }
    // A reply that arrived unseen must not be resolved away.
    const known = answersTo(thread, events).filter(
      (answer) => answer.kind !== 'reply' || (seen?.includes(answer.id) ?? true),
    )
    return { thread, after: known.map((answer) => answer.id) }
  }
  const eventFor = (): CommentEvent => {
    switch (act.kind) {
      case 'comment': {
        const lines = act.lines && quoted(iteration, act.lines)
        return { kind: act.kind, ...signed, body: checkedBody(act.body), lines }
      }
      case 'reply':
        return { kind: act.kind, ...signed, ...inThread(act.thread), body: checkedBody(act.body) }
      case 'resolve':
      case 'reopen':
        return { kind: act.kind, ...signed, ...inThread(act.thread) }
      case 'withdraw': {
        // It may have been written on another machine, and only the same id can take it back.
        const writer = events.find((event) => event.id === act.message)?.by.id ?? ''
        if (!readAuthor(workspace, ME).ids.includes(writer)) {
          throw new UserError('That message is not yours, so you cannot delete it. Reply to it.')
        }
        return { kind: act.kind, ...signed, by: { ...signed.by, id: writer }, message: act.message }
      }
    }
  }
  const event = eventFor()
  storeComment(iteration, event)
  return event
}
