// What the page and its server say to each other. Both come from one build, so it has no version.
import type { CommentAction } from '../../review/commenting'
import type { Summary } from '../../review/queue'

export const TOKEN_HEADER = 'x-reprise-token'

export interface Overview {
  readonly solutions: readonly Summary[]
  /** The slugs of the track, in its order. */
  readonly track: readonly string[]
  readonly isByTrackSpec: boolean
  /** The title of each solution's design, by `solutionId`. */
  readonly designs: Readonly<Record<string, string>>
  /** How many designs are still being read. */
  readonly unread: number
}

export interface SolutionName {
  readonly author: string
  readonly exercise: string
}

export const solutionId = ({ author, exercise }: SolutionName): string => `${author}/${exercise}`

export interface MarkTarget extends SolutionName {
  readonly number: number
  /** To mark: the learner's messages that were on the screen. To undo: the marks. */
  readonly ids: readonly string[]
}

export interface MarkRequest {
  readonly kind: 'approve' | 'seen' | 'undo'
  readonly targets: readonly MarkTarget[]
}

export interface CommentTarget {
  readonly author: string
  readonly number: number
}

export interface CommentRequest {
  /** Sending it again with the same id changes nothing. */
  readonly id: string
  readonly exercise: string
  /** More than one for a remark to a group. */
  readonly targets: readonly CommentTarget[]
  readonly act: CommentAction
  readonly seen?: readonly string[]
}

/** What the page starts with. */
export interface PageData {
  /** Where to begin when the address names no place. */
  readonly start: string
  /** Keeps the drafts of two workspaces apart. */
  readonly workspace: string
  /** The mentor said --run, so the page need not ask again. */
  readonly mayRun: boolean
  /** Says how other people's code is kept off the network here. */
  readonly protection?: string
  /** In a read-only copy: the answer to every question that the page could ask, by its path. */
  readonly snapshot?: Readonly<Record<string, unknown>>
}

const pathOf = (...parts: (string | number)[]): string =>
  parts.map((part) => encodeURIComponent(part)).join('/')

export const paths = {
  overview: 'overview',
  batch: 'batch',
  stopBatch: 'batch/stop',
  mark: 'mark',
  trackSpec: 'track-spec',
  csv: 'csv',
  guide: (slug: string): string => pathOf('guide', slug),
  classroom: (slug: string): string => pathOf('class', slug),
  /** It does not wait for designs that are still being read. */
  classroomNow: (slug: string): string => `${pathOf('class', slug)}?now`,
  solution: (author: string, slug: string): string => pathOf('solution', author, slug),
  analysis: (author: string, slug: string, number: number): string =>
    pathOf('reading', author, slug, number),
  run: (author: string, slug: string): string => pathOf('run', author, slug),
  examine: (author: string, slug: string, number: number): string =>
    pathOf('examine', author, slug, number),
  share: (author: string): string => pathOf('share', author),
}
