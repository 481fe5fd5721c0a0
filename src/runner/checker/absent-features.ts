// Explains a use of a built-in method that JavaScript has and this Node.js lacks.
import ts from 'typescript'
import { type Notice, notice } from '../../base/notice'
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

function reasonFor(
  access: ts.PropertyAccessExpression,
  checker: ts.TypeChecker,
): string | undefined {
  const receiver = builtInName(checker.getTypeAtLocation(access.expression))
  return receiver && whyAbsent(receiver, access.name.text)
}

/** For a folder whose `lib` lets such a method compile, so that it fails only when it runs. */
export function absentFeaturesIn(
  sources: readonly ts.SourceFile[],
  checker: ts.TypeChecker,
): Notice[] {
  const reasons = sources
    .flatMap((source) => findAll(source, ts.isPropertyAccessExpression))
    .filter(({ name }) => checker.getSymbolAtLocation(name) !== undefined)
    .flatMap((access) => reasonFor(access, checker) ?? [])
  return [...new Set(reasons)].map((reason) => notice('absent-feature', reason))
}

/** The compiler says to change `lib`, which would not help. */
export function withTrueAdvice(diagnostic: ts.Diagnostic, checker: ts.TypeChecker): ts.Diagnostic {
  const { file, code, start, messageText } = diagnostic
  if (file === undefined || !MISSING_PROPERTY.includes(code)) return diagnostic
  const access = findAll(file, ts.isPropertyAccessExpression).find(
    ({ name }) => name.getStart() === start,
  )
  const reason = access && reasonFor(access, checker)
  if (!reason) return diagnostic
  const original = ts.flattenDiagnosticMessageText(messageText, '\n').replace(LIB_ADVICE, '')
  return { ...diagnostic, messageText: `${original}\n${reason}` }
}
