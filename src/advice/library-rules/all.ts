import type { TSESTree } from '@typescript-eslint/utils'
import { BUG_RULES } from './bugs'
import { STYLE_RULES } from './style'
import { TYPE_RULES } from './types'
import type { Grade } from '../advice'
import type { RuleContext } from '../rules/rule'

/** What a library's rule reports. */
export interface RuleReport {
  readonly messageId: string
  readonly node?: TSESTree.Node
  readonly data?: Readonly<Record<string, string>>
}

/** A rule of ESLint or of typescript-eslint, with a reason of our own. */
export interface LibraryRule {
  readonly id: string
  readonly grade: Grade
  /** ESLint's name for it. Put `ts/` before one of typescript-eslint's: `ts/no-explicit-any`. */
  readonly from: string
  readonly options?: readonly unknown[]
  /** Code without this cannot break the rule, and so need not wait for it to load. */
  readonly needs?: RegExp
  /** A function returns `undefined` to skip a false positive. */
  readonly message: string | ((problem: RuleReport, context: RuleContext) => string | undefined)
}

/** Several may share an id. Within a grade, an earlier rule is shown first. */
export const LIBRARY_RULES: readonly LibraryRule[] = [...BUG_RULES, ...TYPE_RULES, ...STYLE_RULES]
