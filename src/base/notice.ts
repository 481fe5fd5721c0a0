export type NoticeKind =
  // Files
  | 'encoding'
  | 'conflicted-copy'
  | 'copy-refreshed'
  | 'copy-kept'
  | 'spec-edited'
  | 'settings-ignored'
  | 'packages'
  | 'git-settings'
  | 'ambiguous-name'
  // Runs
  | 'only-ignored'
  | 'type-errors-hidden'
  | 'types-differ'
  | 'renamed'
  | 'absent-feature'
  | 'older-version'
  | 'own-tests-skipped'
  | 'other-spec'
  | 'tests-not-run'
  | 'confined'
  | 'result-kept'
  // Saving, sharing and importing
  | 'not-in-track'
  | 'left-out'
  | 'known-flaw'
  | 'author-renamed'
  | 'sender-known'
  | 'may-be-mine'

/** Something that the user should know, and that did not stop the command. */
export interface Notice {
  /** For code to test. The message is for people, and its wording may change. */
  readonly kind: NoticeKind
  readonly message: string
}

export const notice = (kind: NoticeKind, message: string): Notice => ({ kind, message })

/** Notices as `--json` has them. */
export const messagesOf = (notices: readonly Notice[]): string[] =>
  notices.map(({ message }) => message)
