import ts from 'typescript'
import { nameOf, pathOf } from './program'
import type { Diagnostic } from './report'

export function diagnosticAt(source: ts.SourceFile, position: number, message: string): Diagnostic {
  const { line, character } = source.getLineAndCharacterOfPosition(position)
  return { file: nameOf(source.fileName), line: line + 1, column: character + 1, message }
}

export function diagnosticOf(
  source: ts.SourceFile,
  { start = 0, messageText }: ts.Diagnostic,
): Diagnostic {
  const message = ts.flattenDiagnosticMessageText(messageText, '\n')
  return diagnosticAt(source, start, message.replaceAll(pathOf('./'), './'))
}

export const semanticErrors = (program: ts.Program, names: readonly string[]): ts.Diagnostic[] =>
  names.flatMap((name) => {
    const source = program.getSourceFile(pathOf(name))
    return source ? program.getSemanticDiagnostics(source) : []
  })

export const located = (error: ts.Diagnostic): Diagnostic =>
  diagnosticOf(error.file as ts.SourceFile, error)
