// Ways to look at code that are the same for an arrow, a function and a method.
import ts from 'typescript'
import { findAll, type FunctionWithBody, isFunctionWithBody } from '../../runner/checker/syntax'

export function functionAround(node: ts.Node): FunctionWithBody | undefined {
  return ts.findAncestor(node.parent, isFunctionWithBody)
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

export function returnedBy(fn: FunctionWithBody): ts.Expression[] {
  const { body } = fn
  if (!ts.isBlock(body)) return [bare(body)]
  return findAll(body, ts.isReturnStatement).flatMap(({ expression }) =>
    expression && functionAround(expression) === fn ? [bare(expression)] : [],
  )
}

/** The function that a declaration gives a name to. */
export function functionOf(declaration: ts.Node | undefined): FunctionWithBody | undefined {
  if (declaration === undefined || isFunctionWithBody(declaration)) return declaration
  const { initializer } = declaration as { initializer?: ts.Expression }
  const value = initializer && bare(initializer)
  return value && isFunctionWithBody(value) ? value : undefined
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
