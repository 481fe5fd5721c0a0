import ts from 'typescript'
import { explanationOf } from './explain/explain'
import { nameOf, pathOf } from './program'
import type { Diagnostic } from './report'

export function diagnosticAt(source: ts.SourceFile, position: number, message: string): Diagnostic {
  const { line, character } = source.getLineAndCharacterOfPosition(position)
  return { file: nameOf(source.fileName), line: line + 1, column: character + 1, message }
}

export function diagnosticOf(
  source: ts.SourceFile,
  diagnostic: ts.Diagnostic,
  isInSpec = false,
): Diagnostic {
  const { start = 0, messageText, code } = diagnostic
  const message = ts.flattenDiagnosticMessageText(messageText, '\n')
  return {
    ...diagnosticAt(source, start, message.replaceAll(pathOf('./'), './')),
    code,
    explanation: explanationOf(source, diagnostic, isInSpec),
  }
}

export const semanticErrors = (program: ts.Program, names: readonly string[]): ts.Diagnostic[] =>
  names.flatMap((name) => {
    const source = program.getSourceFile(pathOf(name))
    return source ? program.getSemanticDiagnostics(source) : []
  })

export const located = (error: ts.Diagnostic): Diagnostic =>
  diagnosticOf(error.file as ts.SourceFile, error)
