// For a method that this Node.js lacks, the compiler says to change `lib`, which would not help.
import ts from 'typescript'
import { whyAbsent } from '../newer-features'
import { findAll } from './syntax'

/** "Property does not exist", alone or with a suggestion. */
const MISSING_PROPERTY = [2339, 2550, 2551]
const LIB_ADVICE = / Do you need to change your target library\?.*/s

/** `ObjectConstructor` is `Object`, and `ReadonlySet` is `Set`. Nothing, for the learner's own type. */
function builtInName(type: ts.Type): string | undefined {
  const symbol = type.getSymbol()
  const isBuiltIn = symbol?.declarations?.every((each) => each.getSourceFile().isDeclarationFile)
  if (symbol === undefined || !isBuiltIn) return undefined
  return /Iterator|^Generator$/.test(symbol.name) && !symbol.name.startsWith('Async')
    ? 'Iterator'
    : symbol.name.replace(/^Readonly|Constructor$/, '')
}

export function withTrueAdvice(diagnostic: ts.Diagnostic, checker: ts.TypeChecker): ts.Diagnostic {
  const { file, code, start, messageText } = diagnostic
  if (file === undefined || !MISSING_PROPERTY.includes(code)) return diagnostic
  const access = findAll(file, ts.isPropertyAccessExpression).find(
    ({ name }) => name.getStart() === start,
  )
  const receiver = access && builtInName(checker.getTypeAtLocation(access.expression))
  const reason = receiver && whyAbsent(receiver, access.name.text)
  if (!reason) return diagnostic
  const original = ts.flattenDiagnosticMessageText(messageText, '\n').replace(LIB_ADVICE, '')
  return { ...diagnostic, messageText: `${original}\n${reason}` }
}
