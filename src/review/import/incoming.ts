// What a source makes of a path: plain data, of which nothing has been stored or run.
import type { Notice } from '../../base/notice'
import type { Spec } from '../../runner/job'
import type { RawCode } from '../../workspace/code'
import type { CommentEvent } from '../../workspace/comments'
import type { Result } from '../../workspace/iteration'
import type { Workspace } from '../../workspace/workspace'

export interface IncomingAuthor {
  /** As it was found, in the file or in its path. It need not be safe or unique. */
  readonly name: string
  /** Shares and workspaces have one. Without it, the name decides who this is. */
  readonly id?: string
  /** Their ids from other machines. */
  readonly otherIds?: readonly string[]
  /** Their name on Exercism, which tells people apart within one import. */
  readonly handle?: string
  /** Where they were found. In one import, the same name in two places is two people. */
  readonly home: string
  /** The user's own work, which goes under `me` unless --as names someone. */
  readonly isMine?: boolean
  /** Someone else passed this work on, as when a mentor sends it back. --as names that sender. */
  readonly sentBy?: string
  readonly sender?: { readonly name?: string; readonly hasLearners?: boolean }
}

export interface IncomingIteration {
  readonly code: RawCode
  /** Without one, the code and the number tell whether it is here already. */
  readonly id?: string
  /** Its number where it came from, which it keeps if that is free. */
  readonly number?: number
  readonly createdAt?: string
  readonly note?: string
  /** A spec that came with the code, in the `exercism` dialect. */
  readonly spec?: Spec
  /** It is stored as a claim. */
  readonly result?: Result
  readonly earlierResults?: readonly Result[]
  readonly comments?: readonly CommentEvent[]
}

export interface IncomingSolution {
  readonly author: IncomingAuthor
  /** It need not be in the track. */
  readonly slug: string
  /** Oldest first. */
  readonly iterations: readonly IncomingIteration[]
}

/** One import, as a source sees it. */
export interface ImportContext {
  /** The path that the user named. Nothing outside it may be read. */
  readonly root: string
  readonly workspace: Workspace
  /** --exercise */
  readonly exercise: string | undefined
  /** The slugs of the track, and of whatever was imported before. */
  readonly knownSlugs: ReadonlySet<string>
  /** The files that are part of a solution already, and so no solution themselves. */
  readonly taken: Set<string>
  /** Reports one part as damaged, while the rest is imported. */
  refuse(problem: string): void
  notify(notice: Notice): void
}

export interface ImportSource {
  /** Stored with each iteration as its origin, such as `share`. */
  readonly name: string
  /** Whether this file or folder is of its kind. The search goes no deeper into what it claims. */
  claims(location: string, context: ImportContext): boolean
  /** Throws a `UserError` to refuse the whole of it. */
  read(location: string, context: ImportContext): IncomingSolution[]
}

/** A solution that has passed the checks, with the name of its source. */
export interface Found extends IncomingSolution {
  readonly source: string
}
