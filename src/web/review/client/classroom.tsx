import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { count } from '../../../base/words'
import type { Classroom, Group, ClassMember } from '../../../review/classroom'
import type { Guide } from '../../../review/guide'
import type { Summary } from '../../../review/queue'
import { ME } from '../../../workspace/owners'
import { Markdown } from '../../components/markdown'
import { STATUS_MARKS } from '../../components/status'
import { paths } from '../protocol'
import { isReadOnly, useData } from './api'
import { drafts, openDraft } from './drafts'
import { Editor, send } from './editor'
import { Name, Pending, Problems } from './parts'
import { classHref, go, solutionHref } from './route'
import { RunAll } from './run-all'

const NAMES_SHOWN = 24

interface GroupProps {
  readonly group: Group
  readonly slug: string
  readonly pupils: ReadonlyMap<string, ClassMember>
  readonly guide: Guide | undefined
  readonly place: string
  /** Not all of its members are known yet. */
  readonly isGrowing: boolean
}

function GroupCard({ group, slug, pupils, guide, place, isGrowing }: GroupProps): VNode {
  const [isWhole, setWhole] = useState(false)
  const [leftOut, setLeftOut] = useState<readonly string[]>([])
  const open = drafts.value.filter((draft) => draft.place === place)
  const members = group.authors.flatMap((author) => pupils.get(author) ?? [])
  const targets = members
    .filter(({ author }) => !leftOut.includes(author))
    .map(({ author, number }) => ({ author, number }))
  const claims = members.filter(({ result }) => result.claimed).length
  const answered = members.filter(({ isWaiting }) => !isWaiting).length
  const toggle = (author: string): void =>
    setLeftOut(
      leftOut.includes(author) ? leftOut.filter((each) => each !== author) : [...leftOut, author],
    )

  return (
    <section class="card group" aria-label={group.title}>
      <header>
        <h3>
          <Name text={group.title} />
        </h3>
        <span class="quiet">
          {count(members.length, 'learner')}
          {answered > 0 && `, ${answered} reviewed`}
          {claims > 0 && `, ${claims} only claimed`}
        </span>
      </header>
      <div class="share" style={{ '--share': `${(100 * members.length) / pupils.size}%` }} />
      {group.detail && <Markdown text={group.detail} />}
      <ul class="members">
        {members
          .slice(0, isWhole ? undefined : NAMES_SHOWN)
          .map(({ author, result, isWaiting }) => (
            <li key={author} class={`${result.status}${isWaiting ? '' : ' answered'}`}>
              {open.length > 0 && (
                <input
                  type="checkbox"
                  aria-label={`Send to ${author}`}
                  checked={!leftOut.includes(author)}
                  onChange={() => toggle(author)}
                />
              )}
              <a href={solutionHref({ author, exercise: slug })}>
                <span class="mark" title={result.status}>
                  {STATUS_MARKS[result.status]}
                </span>{' '}
                <Name text={author} />
              </a>
            </li>
          ))}
        {!isWhole && members.length > NAMES_SHOWN && (
          <li>
            <button class="plain" onClick={() => setWhole(true)}>
              and {members.length - NAMES_SHOWN} more
            </button>
          </li>
        )}
      </ul>
      {open.map((draft) => (
        <Editor
          key={draft.id}
          {...{ draft, guide, slug }}
          title="A comment on the latest iteration of each. Nobody sees who else got it."
          action={`Save for ${count(targets.length, 'learner')}`}
          isDisabled={targets.length === 0 || isGrowing}
          save={(body) =>
            send({ id: draft.id, exercise: slug, targets, act: { kind: 'comment', body } })
          }
        />
      ))}
      {open.length === 0 && !isReadOnly && (
        <button onClick={() => openDraft({ place })}>Write to this group</button>
      )}
    </section>
  )
}

export function ClassPage({
  slug,
  solutions,
}: {
  readonly slug: string
  readonly solutions: readonly Summary[]
}): VNode {
  const classroom = useData<Classroom>(paths.classroomNow(slug), ({ unread }) => unread > 0)
  const { data: guide } = useData<Guide>(paths.guide(slug))
  const theirs = solutions.filter(({ author }) => author !== ME)
  const slugs = [...new Set(theirs.map(({ exercise }) => exercise))].sort()
  const here = theirs.filter(({ exercise }) => exercise === slug)
  const pupils = new Map(classroom.data?.pupils.map((member) => [member.author, member]))

  const column = (title: string, groups: readonly Group[], unread = 0): VNode => (
    <section aria-label={title}>
      <h2 class="list-title">
        {title}{' '}
        {unread > 0 && <span class="quiet">still reading {count(unread, 'solution')}…</span>}
      </h2>
      {groups.map((group) => (
        <GroupCard
          key={group.title + (group.detail ?? '')}
          {...{ group, slug, pupils, guide }}
          isGrowing={unread > 0}
          place={JSON.stringify([slug, group.title, group.detail])}
        />
      ))}
    </section>
  )
  return (
    <div class="narrow">
      <div class="heading">
        <h1>Class</h1>
        <select
          aria-label="Exercise"
          value={slug}
          onChange={(event) => go(classHref(event.currentTarget.value))}
        >
          {slugs.map((each) => (
            <option>{each}</option>
          ))}
        </select>
        <span class="quiet grow">{count(here.length, 'learner')}, by their latest iteration</span>
        <RunAll solutions={here} />
      </div>
      {classroom.data === undefined ? (
        <Pending {...classroom} text="Reading everyone's code…" />
      ) : (
        <>
          <Problems problems={[classroom.error]} />
          <div class="columns">
            {column('By first failing test', classroom.data.byFailure)}
            {column('By design', classroom.data.byDesign, classroom.data.unread)}
          </div>
          {!isReadOnly && (
            <p class="empty">
              <code>reprise share --all --out replies</code> writes a file to send back to each
              learner.
            </p>
          )}
        </>
      )}
    </div>
  )
}
