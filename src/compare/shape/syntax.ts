// Ways to look at code that are the same for an arrow, a function and a method.
import ts from 'typescript'
import { findAll } from '../../runner/checker/syntax'

export type Routine = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody }

export function isRoutine(node: ts.Node): node is Routine {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined
}

export function routineAround(node: ts.Node): Routine | undefined {
  return ts.findAncestor(node.parent, isRoutine)
}

/** Without its brackets and casts. */
export function bare(node: ts.Expression): ts.Expression {
  const isWrapped =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  return isWrapped ? bare(node.expression) : node
}

export function returnedBy(routine: Routine): ts.Expression[] {
  const { body } = routine
  if (!ts.isBlock(body)) return [bare(body)]
  return findAll(body, ts.isReturnStatement).flatMap(({ expression }) =>
    expression && routineAround(expression) === routine ? [bare(expression)] : [],
  )
}

/** The function that a declaration gives a name to. */
export function routineOf(declaration: ts.Node | undefined): Routine | undefined {
  if (declaration === undefined || isRoutine(declaration)) return declaration
  const { initializer } = declaration as { initializer?: ts.Expression }
  const value = initializer && bare(initializer)
  return value && isRoutine(value) ? value : undefined
}

export function isOperation(
  node: ts.Node,
  ...operators: readonly string[]
): node is ts.BinaryExpression & { isOperation: true } {
  return (
    ts.isBinaryExpression(node) &&
    operators.includes(ts.tokenToString(node.operatorToken.kind) ?? '')
  )
}

export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0
}
