import type { Notice } from '../../base/notice'
import type { SourceFiles } from '../../base/source-text'
import type { Position } from '../jest/events'
import type { Code, Job } from '../job'

export interface Diagnostic extends Position {
  readonly message: string
  /** The compiler's number for it, as in TS2322. */
  readonly code?: number
  readonly explanation?: string
}

/** A call of `it` or `test`, as it stands in the source. */
export interface OutlinedTest {
  readonly name: string
  readonly file: string
  readonly firstLine: number
  readonly lastLine: number
  /** The test's body. */
  readonly code: string
  /** The names that its property gives to the generated values. */
  readonly parameters: readonly string[]
}

/** A difference between what the spec imports and what the solution exports. */
export interface ExportFault {
  /** Goes on from the solution's path: "exports nothing. …" */
  readonly predicate: string
}

export interface CheckReport {
  readonly syntaxErrors: readonly Diagnostic[]
  readonly typeErrors: readonly Diagnostic[]
  /** Errors in the spec that do not count, as `Spec.specTypeErrors` allows. */
  readonly toleratedErrors?: readonly Diagnostic[]
  readonly exportFault: ExportFault | undefined
  /** Shown only if the tests do not pass, as they may be the cause. */
  readonly explanations?: readonly Notice[]
  /** A use of top-level `await` or `import.meta`, which cannot run. */
  readonly moduleSyntax?: Diagnostic
  readonly endlessLoop?: Position
  readonly outline: readonly OutlinedTest[]
  readonly notices: readonly Notice[]
}

export interface SnippetRequest {
  readonly code: Code
  readonly input: string
  /** The inputs before it, which all see the names in the code's entry. Absent for a whole file. */
  readonly earlier?: readonly string[]
}

/** An expression, a variable or a type alias at the top level of a snippet. */
export interface Shown {
  readonly kind: 'expression' | 'variable' | 'type'
  readonly line: number
  readonly code: string
  readonly type: string
}

export interface SnippetReport {
  /** Their lines count from the start of the input. */
  readonly errors: readonly Diagnostic[]
  readonly shown: readonly Shown[]
  /** JavaScript that reports each value by its index in `shown`. Absent after a syntax error. */
  readonly script?: string
  /** More lines could mend the syntax error. */
  readonly isIncomplete?: boolean
}

export type CheckerRequest =
  | ({ readonly kind: 'snippet' } & SnippetRequest)
  | { readonly kind: 'check' | 'outline'; readonly job: Job }
  | { readonly kind: 'transpile'; readonly files: SourceFiles }
