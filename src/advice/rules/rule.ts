import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { cut } from '../../base/words'

/** One file, as a rule sees it. */
export interface RuleContext {
  readonly file: string
  readonly sourceCode: Readonly<TSESLint.SourceCode>
  readonly checker: ts.TypeChecker
  readonly toTypeScript: (node: TSESTree.Node) => ts.Node
  readonly typeOf: (node: TSESTree.Node) => ts.Type
}

/** Advice that has no rule or grade yet. */
export interface Note {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly message: string
}

/** A rule visits each file of a candidate in turn, and reports after the last. */
export type Rule<Options = unknown> = (options: Options) => {
  readonly listen: (context: RuleContext) => TSESLint.RuleListener
  readonly notes: () => readonly Note[]
}

interface Located {
  readonly loc: { readonly start: TSESTree.Position }
}

export function noteAt({ file }: RuleContext, { loc: { start } }: Located, message: string): Note {
  return { file, line: start.line, column: start.column + 1, message }
}

export type Report = (node: Located, message: string) => void

/** A rule for which each place stands alone. */
export function localRule<Options>(
  listen: (report: Report, context: RuleContext, options: Options) => TSESLint.RuleListener,
): Rule<Options> {
  return (options) => {
    const notes: Note[] = []
    return {
      listen: (context) =>
        listen((node, message) => notes.push(noteAt(context, node, message)), context, options),
      notes: () => notes,
    }
  }
}

/** A node's code, short enough for a sentence. */
export function excerpt({ sourceCode }: RuleContext, node: TSESTree.Node): string {
  return cut(sourceCode.getText(node).replace(/\s+/g, ' '), 50)
}
