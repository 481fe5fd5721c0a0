import type { TSESTree } from '@typescript-eslint/utils'
import { FAULTS } from './borrowed/faults'
import { HABITS } from './borrowed/habits'
import { TYPES } from './borrowed/types'
import type { Grade } from './remark'
import type { Reading } from './rules/rule'

/** What a library's rule reports. */
export interface Complaint {
  readonly messageId: string
  readonly node?: TSESTree.Node
  readonly data?: Readonly<Record<string, string>>
}

/** A rule of ESLint or of typescript-eslint, with a reason of our own. */
export interface BorrowedRule {
  readonly id: string
  readonly grade: Grade
  /** Its name, as `libraryRule` takes it. */
  readonly from: string
  readonly options?: readonly unknown[]
  /** Code without this cannot break the rule, and so need not wait for it to load. */
  readonly needs?: RegExp
  /** No words, where the complaint would be a false alarm. */
  readonly say: string | ((complaint: Complaint, reading: Reading) => string | undefined)
}

/** Several may share an id. */
export const BORROWED_RULES: readonly BorrowedRule[] = [...FAULTS, ...TYPES, ...HABITS]
