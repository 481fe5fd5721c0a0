// The code, or a diff of it, with the comments between its lines.
import { Fragment, type VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { Lines } from '../../../workspace/comments'
import { Spans } from '../../components/code'
import { isReadOnly } from './api'
import { changeDraft, drafts, openDraft, wantedDraft } from './drafts'
import { moveFocus } from './keys'
import { type FileRows, type Pair, pairsOf, type Row } from './rows'
import { NewComment, draftKeyOf, type Subject, ThreadView } from './thread'

export const LINE_STOPS = '.listing button.gutter'
const SIGNS = { same: '', added: '+', removed: '−' } as const
const MOVES: Readonly<Record<string, 1 | -1>> = {
  j: 1,
  J: 1,
  ArrowDown: 1,
  k: -1,
  K: -1,
  ArrowUp: -1,
}

export function showLine(file: string, line: number): void {
  const stop = document.querySelector<HTMLElement>(
    `[data-place="${CSS.escape(`${file}:${line}`)}"]`,
  )
  stop?.scrollIntoView({ block: 'center' })
  stop?.focus({ preventScroll: true })
}

/** One of the two versions in a diff. A reference is none, since it takes no comments. */
interface Side {
  readonly subject: Subject
  readonly file: string
  readonly key: 'before' | 'after'
}

const spanning = (file: string, ...numbers: number[]): Lines => ({
  file,
  start: Math.min(...numbers),
  end: Math.max(...numbers),
})

/** The left half of a line that has not changed. Its comments go on the right half. */
function BaseLine({ row }: { readonly row: Row }): VNode {
  return (
    <div class="line" aria-hidden="true">
      <span class="gutter">
        <span data-text={row.before} />
        <span class="sign" />
      </span>
      <code>
        <Spans spans={row.baseSpans ?? row.spans} />
      </code>
    </div>
  )
}

interface Props {
  readonly sheet: FileRows
  readonly subject: Subject
  readonly base: Subject | undefined
  readonly layout: 'plain' | 'diff' | 'side-by-side'
}

export function Listing({ sheet, subject, base, layout }: Props): VNode {
  const open = drafts.value
  /** Where Shift was first held, and where the focus has moved to since. */
  const [picked, setPicked] = useState<readonly [from: Row, to: Row]>()
  const now: Side = { subject, file: sheet.file, key: 'after' }
  const then: Side | undefined = base && { subject: base, file: sheet.baseFile, key: 'before' }
  const sideOf = (row: Row): Side | undefined => (row.after === undefined ? then : now)
  const parts = [now, ...(then ? [then] : [])].map((side) => ({
    side,
    threads: side.subject.step.threads.filter(({ lines }) => lines?.file === side.file),
    drafts: open.filter(
      ({ place, lines }) => place === draftKeyOf(side.subject) && lines?.file === side.file,
    ),
  }))

  const rangeTo = (row: Row): Row[] => {
    const [a = 0, b = 0] = [picked?.[0] ?? row, row]
      .map((each) => sheet.rows.indexOf(each))
      .sort((x, y) => x - y)
    return sheet.rows.slice(Math.max(a, 0), b + 1)
  }
  const pickedRows = new Set(picked && rangeTo(picked[1]))

  const comment = (row: Row, event: MouseEvent): void => {
    const side = sideOf(row)
    const isOnGutter = (event.target as Element).closest('.gutter') !== null
    // Dragging over code is for copying it.
    const isSelecting = !isOnGutter && !event.shiftKey && getSelection()?.isCollapsed === false
    if (side === undefined || isReadOnly || isSelecting) return
    const numbers = rangeTo(row).flatMap((each) => each[side.key] ?? [])
    const latest = parts.find((part) => part.side.key === side.key)?.drafts.at(-1)
    setPicked(undefined)
    if (event.shiftKey && latest?.lines && !picked) {
      changeDraft(latest.id, { lines: spanning(side.file, latest.lines.start, ...numbers) })
      wantedDraft.value = latest.id
    } else openDraft({ place: draftKeyOf(side.subject), lines: spanning(side.file, ...numbers) })
  }
  const onKeyDown = (row: Row, event: KeyboardEvent): void => {
    if (event.key === 'Escape') setPicked(undefined)
    const by = MOVES[event.key]
    if (by === undefined || event.ctrlKey || event.metaKey || event.altKey) return
    event.preventDefault()
    moveFocus(LINE_STOPS, by)
    const reached = sheet.rows[Number((document.activeElement as HTMLElement).dataset.row)]
    setPicked(event.shiftKey && reached ? [picked?.[0] ?? row, reached] : undefined)
  }

  const indexes = new Map(sheet.rows.map((row, index) => [row, index]))
  const lineView = (row: Row): VNode => {
    const index = indexes.get(row)
    const covers = (side: Side, { lines }: { lines?: Lines | undefined }): boolean => {
      const number = row[side.key] ?? 0
      return lines !== undefined && lines.start <= number && number <= lines.end
    }
    const classes = [
      'line',
      row.change,
      (pickedRows.has(row) ||
        parts.some(({ side, drafts }) => drafts.some((each) => covers(side, each)))) &&
        'picked',
      parts.some(({ side, threads }) =>
        threads.some((each) => !each.resolvedBy && covers(side, each)),
      ) && 'discussed',
      sideOf(row) && !isReadOnly && 'clickable',
    ]
    const label = row.after === undefined ? `removed line ${row.before}` : `line ${row.after}`
    return (
      <div
        class={classes.filter(Boolean).join(' ')}
        onClick={(event) => comment(row, event)}
        onMouseDown={(event) => event.shiftKey && event.preventDefault()}
      >
        <button
          class="gutter"
          tabIndex={index === 0 ? 0 : -1}
          aria-label={isReadOnly || !sideOf(row) ? label : `Comment on ${label}`}
          data-row={index}
          data-place={row.after && `${sheet.file}:${row.after}`}
          onKeyDown={(event) => onKeyDown(row, event)}
        >
          {layout === 'diff' && <span data-text={row.before} />}
          <span data-text={layout === 'diff' ? row.after : (row.after ?? row.before)} />
          <span class="sign" data-text={SIGNS[row.change]} />
        </button>
        <code>
          <Spans spans={row.spans} />
        </code>
      </div>
    )
  }
  const commentsAfter = (row: Row): VNode[] =>
    parts.flatMap(({ side, threads, drafts }) => {
      const endsHere = ({ lines }: { lines?: Lines | undefined }): boolean =>
        lines?.end === row[side.key]
      return [
        ...threads
          .filter(endsHere)
          .map((thread) => (
            <ThreadView
              key={thread.id}
              subject={side.subject}
              thread={thread}
              isElsewhere={side === then}
            />
          )),
        ...drafts
          .filter(endsHere)
          .map((draft) => <NewComment key={draft.id} subject={side.subject} draft={draft} />),
      ]
    })
  const pairView = ([left, right]: Pair, index: number): VNode => (
    <Fragment key={index}>
      <div class="pair">
        {left === undefined ? (
          <div class="line absent" />
        ) : left === right ? (
          <BaseLine row={left} />
        ) : (
          lineView(left)
        )}
        {right === undefined ? <div class="line absent" /> : lineView(right)}
      </div>
      {[...new Set([left, right])].flatMap((row) => (row ? commentsAfter(row) : []))}
    </Fragment>
  )
  const rowView = (row: Row, index: number): VNode => (
    <Fragment key={index}>
      {lineView(row)}
      {commentsAfter(row)}
    </Fragment>
  )
  return (
    <div class="code listing">
      {layout === 'side-by-side' ? pairsOf(sheet.rows).map(pairView) : sheet.rows.map(rowView)}
    </div>
  )
}
