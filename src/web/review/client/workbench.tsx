// The left side of a solution's page: one iteration's note, code and comments.
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type { ReferenceCode } from '../../../review/guide'
import type { IterationView } from '../../../review/solution'
import { isOpen, type Thread } from '../../../review/threads'
import { Markdown } from '../../components/markdown'
import { isReadOnly } from './api'
import { drafts, openDraft } from './drafts'
import { useKeys } from './keys'
import { Listing } from './listing'
import { Name } from './parts'
import { changeQuery, route } from './route'
import { type FileRows, fileRowsOf } from './rows'
import { NewComment, draftKeyOf, type Subject, ThreadView } from './thread'

export const NO_BASE = 'none'

/** What the iteration is set against. */
export type Base = IterationView | ReferenceCode
export const isStep = (base: Base | undefined): base is IterationView =>
  base !== undefined && 'number' in base
const nameOf = (base: Base): string => (isStep(base) ? String(base.number) : base.name)

function Tally({
  sheets,
  ignoresSpace,
}: {
  readonly sheets: readonly FileRows[]
  readonly ignoresSpace: boolean
}): VNode {
  const [added, removed] = ['added', 'removed'].map(
    (kind) => sheets.flatMap(({ rows }) => rows).filter(({ change }) => change === kind).length,
  )
  if (added === 0 && removed === 0)
    return (
      <span class="quiet">
        The code is the same{ignoresSpace && ', apart from any white space'}.
      </span>
    )
  return (
    <span>
      <span class="good">+{added}</span> <span class="bad">−{removed}</span>
    </span>
  )
}

interface Props {
  readonly subject: Subject
  readonly base: Base | undefined
  readonly compareWith: (name: string) => void
}

export function Workbench({ subject, base, compareWith }: Props): VNode {
  const { solution, step, guide } = subject
  const { query } = route.value
  const [isSplit, ignoresSpace] = [query.get('diff') === 'split', query.get('space') === 'ignore']
  const toggleSplit = (): void => changeQuery({ diff: isSplit ? '' : 'split' })
  const toggleSpace = (): void => changeQuery({ space: ignoresSpace ? '' : 'ignore' })
  useKeys({ v: toggleSplit, w: toggleSpace })
  // An iteration's code never changes, however often it is loaded.
  const sheets = useMemo(
    () => fileRowsOf(step, base, ignoresSpace),
    [step.number, base && nameOf(base), ignoresSpace],
  )
  const place = draftKeyOf(subject)
  const allDrafts = drafts.value
  const general = allDrafts.filter(
    (draft) => draft.place === place && !draft.lines && !draft.thread && !draft.edits,
  )

  const isInline = (on: IterationView, { lines }: Thread): boolean =>
    (on === step || on === base) &&
    sheets.some(
      ({ file, baseFile, rows }) =>
        lines?.file === (on === step ? file : baseFile) &&
        rows.some((row) => (on === step ? row.after : row.before) === lines.end),
    )
  const below = solution.steps.flatMap((on) =>
    on.threads
      .filter((thread) => !isInline(on, thread) && (on === step || isOpen(thread)))
      .map((thread) => ({ on, thread })),
  )
  const threadsView = (isElsewhere: boolean): VNode[] =>
    below
      .filter(({ on }) => (on !== step) === isElsewhere)
      .map(({ on, thread }) => (
        <ThreadView
          key={thread.id}
          subject={{ ...subject, step: on }}
          {...{ thread, isElsewhere }}
          needsQuote
        />
      ))

  return (
    <div class="workbench">
      <section class="card" aria-label="Code">
        <header class="toolbar">
          <h2>Iteration {step.number}</h2>
          <label>
            <span class="quiet">compared with </span>
            <select
              value={base ? nameOf(base) : NO_BASE}
              onChange={({ currentTarget }) => (
                compareWith(currentTarget.value),
                currentTarget.blur()
              )}
            >
              <option value={NO_BASE}>nothing</option>
              {solution.steps.map(
                (each) =>
                  each !== step && <option value={each.number}>iteration {each.number}</option>,
              )}
              {guide?.references.map(({ name }) => (
                <option>{name}</option>
              ))}
            </select>
          </label>
          {base && (
            <>
              <Tally {...{ sheets, ignoresSpace }} />
              <label>
                <input type="checkbox" checked={isSplit} onChange={toggleSplit} /> Side by side
              </label>
              <label>
                <input type="checkbox" checked={ignoresSpace} onChange={toggleSpace} /> Ignore white
                space
              </label>
            </>
          )}
          <span class="grow" />
          {sheets.length === 1 && (
            <code class="quiet">
              <Name text={step.entry} />
            </code>
          )}
        </header>
        {base && !isStep(base) && base.knownFlaw && (
          <div class="note">
            <Markdown text={`**${base.name} has a known flaw:** ${base.knownFlaw}`} />
          </div>
        )}
        {step.note && (
          <p class="note verbatim">
            <Name text={step.note} />
          </p>
        )}
        {sheets.map((sheet) => (
          <div key={`${step.number}/${base && nameOf(base)}/${ignoresSpace}/${sheet.file}`}>
            {sheets.length > 1 && (
              <h3 class="file-name">
                <Name text={sheet.file} />
              </h3>
            )}
            <Listing
              {...{ sheet, subject }}
              base={isStep(base) ? { ...subject, step: base } : undefined}
              layout={base === undefined ? 'plain' : isSplit ? 'side-by-side' : 'diff'}
            />
          </div>
        ))}
      </section>
      <section class="below" aria-label="Comments on the whole iteration">
        {threadsView(false)}
        {general.map((draft) => (
          <NewComment key={draft.id} {...{ subject, draft }} />
        ))}
        {!isReadOnly && general.length === 0 && (
          <p>
            <button onClick={() => openDraft({ place })}>Comment on the whole iteration</button>{' '}
            <span class="quiet">or click a line. Shift-click takes in several.</span>
          </p>
        )}
      </section>
      {below.some(({ on }) => on !== step) && (
        <section class="below" aria-label="Open on other iterations">
          <h2 class="list-title">Open on other iterations</h2>
          {threadsView(true)}
        </section>
      )}
    </div>
  )
}
