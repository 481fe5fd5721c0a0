import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { cut, firstLine } from '../../../base/words'
import type { CommentAction } from '../../../review/commenting'
import type { Guide } from '../../../review/guide'
import type { Solution, IterationView } from '../../../review/solution'
import type { Message, Thread } from '../../../review/threads'
import type { Lines } from '../../../workspace/comments'
import { ME } from '../../../workspace/owners'
import { CodeBlock } from '../../components/code'
import { isReadOnly } from './api'
import { type Draft, drafts, iterationPlace, openDraft } from './drafts'
import { Editor, send } from './editor'
import { MessageText } from './message-text'
import { Name, Time } from './parts'
import { solutionHref } from './route'
import { attempt } from './toast'

/** One iteration, with what is needed to comment on it. */
export interface Subject {
  readonly solution: Solution
  readonly step: IterationView
  readonly guide: Guide | undefined
}

export const draftKeyOf = ({ solution, step }: Omit<Subject, 'guide'>): string =>
  iterationPlace(solution, step.number)

export const linesLabel = ({ start, end }: Lines): string =>
  start === end ? `line ${start}` : `lines ${start}–${end}`

function act(
  { solution, step }: Subject,
  id: string,
  what: CommentAction,
  thread?: Thread,
): Promise<unknown> {
  const targets = [{ author: solution.author, number: step.number }]
  const seen = thread?.messages.map((message) => message.id)
  return send({ id, exercise: solution.exercise, targets, act: what, seen })
}

export function NewComment({
  subject,
  draft,
}: {
  readonly subject: Subject
  readonly draft: Draft
}): VNode {
  const { lines, challenge } = draft
  const { solution, step, guide } = subject
  const quote =
    lines &&
    step.files[lines.file]
      ?.split('\n')
      .slice(lines.start - 1, lines.end)
      .join('\n')
  const title = `Comment on ${lines ? `${linesLabel(lines)} of ` : ''}iteration ${step.number}`
  return (
    <div class="thread">
      <Editor
        {...{ draft, guide, quote }}
        slug={solution.exercise}
        title={challenge ? `${title}, which sets the challenge ${challenge}` : title}
        action="Save"
        save={(body) => act(subject, draft.id, { kind: 'comment', body, lines, challenge })}
      />
    </div>
  )
}

interface MessageProps {
  readonly subject: Subject
  readonly message: Message
  readonly quote: string | undefined
}

function MessageView({ subject, message, quote }: MessageProps): VNode {
  const { id, by, createdAt, body, isEdited } = message
  const { solution, step, guide } = subject
  const edits = drafts.value.filter((draft) => draft.edits === id)
  const withdraw = (): void => {
    if (!confirm('Delete this message?')) return
    void attempt(act(subject, crypto.randomUUID(), { kind: 'withdraw', message: id }), 'Deleted')
  }
  const command = solution.author === ME ? `reprise apply ${id.slice(0, 8)}` : undefined
  return (
    <div class={by.isAuthor ? 'message by-author' : 'message'} data-message={id}>
      <header>
        <strong>
          <Name text={by.name} />
        </strong>
        <Time iso={createdAt} />
        {isEdited && body && <span class="quiet">edited</span>}
        {step.unsent.includes(id) && <span class="tag actionable">not sent</span>}
        {by.isMe && body !== undefined && !isReadOnly && (
          <span class="ending">
            <button
              class="plain"
              onClick={() =>
                openDraft({ place: draftKeyOf(subject), edits: id }, edits.length > 0 ? '' : body)
              }
            >
              Edit
            </button>
            <button class="plain" onClick={withdraw}>
              Delete
            </button>
          </span>
        )}
      </header>
      {edits.map((draft) => (
        <Editor
          key={draft.id}
          {...{ draft, guide, quote }}
          slug={solution.exercise}
          title="The new text"
          action="Save"
          save={(text) => act(subject, draft.id, { kind: 'edit', message: id, body: text })}
        />
      ))}
      {edits.length === 0 &&
        (body ? (
          <MessageText {...{ body, quote, command }} />
        ) : (
          <p class="quiet">This was deleted.</p>
        ))}
    </div>
  )
}

interface ThreadProps {
  readonly subject: Subject
  readonly thread: Thread
  /** It is on another iteration than the one being looked at. */
  readonly isElsewhere?: boolean
  /** Its lines are not just above it. */
  readonly needsQuote?: boolean
}

export function ThreadView({ subject, thread, isElsewhere, needsQuote }: ThreadProps): VNode {
  const { id, lines, messages, resolvedBy } = thread
  const { solution, step, guide } = subject
  const [isUnfolded, setUnfolded] = useState(false)
  const place = draftKeyOf(subject)
  const replies = drafts.value.filter((draft) => draft.thread === id && draft.place === place)
  const isFolded = resolvedBy !== undefined && !isUnfolded && replies.length === 0
  const settle = (kind: 'resolve' | 'reopen'): void =>
    void attempt(
      act(subject, crypto.randomUUID(), { kind, thread: id }, thread),
      kind === 'resolve' ? 'Resolved' : 'Reopened',
    )
  const isRange = lines !== undefined && lines.end > lines.start

  return (
    <article class={resolvedBy ? 'thread resolved' : 'thread'}>
      {(resolvedBy || isElsewhere || isRange || thread.challenge) && (
        <div class="thread-top">
          {isElsewhere && (
            <a href={solutionHref(solution, { n: String(step.number) })}>Iteration {step.number}</a>
          )}
          {lines && <span>{linesLabel(lines)}</span>}
          {thread.challenge && (
            <span>
              Sets the challenge <Name text={thread.challenge} />
            </span>
          )}
          {resolvedBy && (
            <button class="plain" aria-expanded={!isFolded} onClick={() => setUnfolded(isFolded)}>
              ✓ Resolved by <Name text={resolvedBy.name} />
              {isFolded && (
                <span class="quiet">
                  {' '}
                  · <Name text={cut(firstLine(messages[0]?.body ?? ''), 120)} />
                </span>
              )}
            </button>
          )}
        </div>
      )}
      {!isFolded && (
        <>
          {needsQuote && lines && <CodeBlock text={lines.quote} firstLine={lines.start} />}
          {messages.map((message) => (
            <MessageView key={message.id} {...{ subject, message }} quote={lines?.quote} />
          ))}
          {replies.map((draft) => (
            <Editor
              key={draft.id}
              {...{ draft, guide }}
              slug={solution.exercise}
              quote={lines?.quote}
              title={resolvedBy ? 'Reply, which opens the thread again' : 'Reply'}
              action="Save"
              save={(body) => act(subject, draft.id, { kind: 'reply', thread: id, body }, thread)}
            />
          ))}
          {!isReadOnly && replies.length === 0 && (
            <div class="actions">
              <button onClick={() => openDraft({ place, thread: id })}>Reply</button>
              <button onClick={() => settle(resolvedBy ? 'reopen' : 'resolve')}>
                {resolvedBy ? 'Reopen' : 'Resolve'}
              </button>
            </div>
          )}
        </>
      )}
    </article>
  )
}
