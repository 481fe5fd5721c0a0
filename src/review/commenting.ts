// Saying something on an iteration, from the page or from the terminal.
import { randomUUID } from 'node:crypto'
import { UserError } from '../base/errors'
import { count, cut, listed } from '../base/words'
import { type Challenge, challengesOf } from '../track/challenge'
import { findExercise } from '../track/track'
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
import { suggestionIn } from './suggestion'
import { answersTo } from './threads'

export type CommentAction =
  | {
      readonly kind: 'comment'
      readonly body: string
      readonly lines?: Lines
      readonly challenge?: string
    }
  | { readonly kind: 'reply'; readonly thread: string; readonly body: string }
  | { readonly kind: 'resolve' | 'reopen'; readonly thread: string }
  | { readonly kind: 'edit'; readonly message: string; readonly body: string }
  | { readonly kind: 'withdraw'; readonly message: string }
  /** `after` is the learner's messages that need no answer. */
  | { readonly kind: 'approve' | 'seen'; readonly after: readonly string[] }

export function checkedBody(text: string): string {
  const body = text
    .replace(/\r\n/g, '\n')
    .replace(/^\s*\n/, '')
    .trimEnd()
  if (body === '') throw new UserError('The comment is empty. Write something first.')
  if (suggestionIn(suggestionIn(body)?.after))
    throw new UserError('A message can hold one suggestion. Put the second in a reply.')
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

export function findChallenge(workspace: Workspace, slug: string, id: string): Challenge {
  const exercise = findExercise(slug, workspace.root)
  const challenges = exercise ? challengesOf(exercise) : []
  const challenge = challenges.find((each) => each.id === id)
  if (challenge !== undefined) return challenge
  const ids = listed(
    challenges.map((each) => each.id),
    'or',
  )
  throw new UserError(`${slug} has no challenge "${id}".${ids && ` Choose ${ids}.`}`)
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
  /** It may have been written on another machine, and only the same id can change it. */
  const asWriterOf = (message: string, verb: string): typeof signed => {
    const writer = events.find((event) => event.id === message)?.by.id ?? ''
    if (readAuthor(workspace, ME).ids.includes(writer))
      return { ...signed, by: { ...signed.by, id: writer } }
    throw new UserError(`That message is not yours, so you cannot ${verb} it. Reply to it.`)
  }
  const eventFor = (): CommentEvent => {
    switch (act.kind) {
      case 'comment': {
        const lines = act.lines && quoted(iteration, act.lines)
        const { kind, challenge } = act
        if (challenge !== undefined) findChallenge(workspace, iteration.slug, challenge)
        return { kind, ...signed, body: checkedBody(act.body), lines, challenge }
      }
      case 'reply':
        return { kind: act.kind, ...signed, ...inThread(act.thread), body: checkedBody(act.body) }
      case 'resolve':
      case 'reopen':
        return { kind: act.kind, ...signed, ...inThread(act.thread) }
      case 'edit': {
        const { kind, message } = act
        const after = events.flatMap((each) =>
          each.kind === 'edit' && each.message === message ? each.id : [],
        )
        return { kind, ...asWriterOf(message, 'edit'), after, message, body: checkedBody(act.body) }
      }
      case 'withdraw':
        return { kind: act.kind, ...asWriterOf(act.message, 'delete'), message: act.message }
      case 'approve':
      case 'seen':
        return { kind: act.kind, ...signed, after: [...act.after] }
    }
  }
  const event = eventFor()
  storeComment(iteration, event)
  return event
}
