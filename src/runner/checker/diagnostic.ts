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
