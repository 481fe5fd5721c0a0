// Unsent comments. Every keystroke goes to the browser's storage, so a reload loses none.
import type { Summary } from '../../../review/queue'
import type { Lines } from '../../../workspace/comments'
import type { SolutionName } from '../protocol'
import { isReadOnly, pageData } from './api'
import { signal } from '@preact/signals'

export interface Anchor {
  /** An iteration, or a group of the class. */
  readonly place: string
  readonly lines?: Lines
  /** The thread that it answers. */
  readonly thread?: string
  /** The message whose text it replaces. */
  readonly edits?: string
  /** The challenge that it sets. */
  readonly challenge?: string
}

export interface Draft extends Anchor {
  readonly id: string
  readonly body: string
}

const PREFIX = `reprise-draft-1:${pageData.workspace}:`

function parse(text: string | null): Draft | undefined {
  try {
    const draft = JSON.parse(text ?? '') as Draft
    return typeof draft.body === 'string' ? draft : undefined
  } catch {
    return undefined
  }
}

function stored(): Draft[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => parse(localStorage.getItem(key)) ?? [])
  } catch {
    return []
  }
}

export const drafts = signal<readonly Draft[]>(isReadOnly ? [] : stored())
/** The draft whose text box should take the focus. */
export const wantedDraft = signal<string | undefined>(undefined)
let isStorageBroken = false

function persist(id: string, draft: Draft | undefined): void {
  try {
    if (draft?.body.trim()) localStorage.setItem(PREFIX + id, JSON.stringify(draft))
    else localStorage.removeItem(PREFIX + id)
  } catch {
    isStorageBroken = true
  }
}

function replace(id: string, next: Draft | undefined): void {
  drafts.value = drafts.value.flatMap((draft) => (draft.id === id ? (next ?? []) : draft))
}

export function changeDraft(id: string, change: Partial<Draft>): void {
  const old = drafts.value.find((draft) => draft.id === id)
  if (old === undefined) return
  persist(id, { ...old, ...change })
  replace(id, { ...old, ...change })
}

export function dropDraft(id: string): void {
  persist(id, undefined)
  replace(id, undefined)
}

export const iterationPlace = ({ author, exercise }: SolutionName, number: number): string =>
  JSON.stringify([author, exercise, number])

export function hasDraft(solution: Summary): boolean {
  const places = solution.iterations.map(({ number }) => iterationPlace(solution, number))
  return drafts.value.some(({ place, body }) => places.includes(place) && body.trim())
}

export const withText = (body: string, text: string): string =>
  [body.trimEnd(), text].filter(Boolean).join('\n\n')

/** Opens a text box, or goes to the one that is there. Empty ones elsewhere close. */
export function openDraft(anchor: Anchor, text = ''): void {
  const where = ({ place, lines, thread, edits, challenge }: Anchor): string =>
    JSON.stringify([place, lines?.file, lines?.start, lines?.end, thread, edits, challenge])
  const there = drafts.value.find((draft) => where(draft) === where(anchor))
  const draft = there ?? { ...anchor, id: crypto.randomUUID(), body: '' }
  drafts.value = [...drafts.value.filter((each) => each !== there && each.body.trim()), draft]
  if (!draft.body.includes(text)) changeDraft(draft.id, { body: withText(draft.body, text) })
  wantedDraft.value = draft.id
}

// Two tabs can hold one draft. Where the other tab wrote over ours, ours becomes a second one.
addEventListener('storage', ({ key, oldValue, newValue }) => {
  const ours = drafts.value.find(({ id }) => key === PREFIX + id)
  if (ours === undefined) return
  const theirs = parse(newValue)
  const isCovered = theirs ? theirs.body.includes(ours.body) : parse(oldValue)?.body === ours.body
  if (isCovered) return replace(ours.id, theirs)
  const fork = { ...ours, id: crypto.randomUUID() }
  persist(fork.id, fork)
  replace(ours.id, fork)
})

addEventListener('beforeunload', (event) => {
  if (isStorageBroken && drafts.value.some(({ body }) => body.trim())) event.preventDefault()
})
