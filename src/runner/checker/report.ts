import type { Notice } from '../../base/notice'
import type { SourceFiles } from '../../base/source-text'
import type { Position } from '../jest/events'
import type { Job } from '../job'

export interface Diagnostic extends Position {
  readonly message: string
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

export type CheckerRequest =
  | { readonly kind: 'check' | 'outline'; readonly job: Job }
  | { readonly kind: 'transpile'; readonly files: SourceFiles }
