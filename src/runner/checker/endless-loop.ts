// Finds a loop that cannot end. It knows only the plain cases, and is silent about all others.
import ts from 'typescript'
import { diagnosticAt } from './diagnostic'
import type { Diagnostic } from './report'
import { findAll, isAssignment } from './syntax'

type Loop = ts.WhileStatement | ts.DoStatement | ts.ForStatement

const isLoop = (node: ts.Node): node is Loop =>
  ts.isWhileStatement(node) || ts.isDoStatement(node) || ts.isForStatement(node)

function contains(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(root) || ts.forEachChild(root, (child) => contains(child, test)) === true
}

/** What the node writes to, if it writes. */
function targetOf(node: ts.Node): ts.Node | undefined {
  if (ts.isBinaryExpression(node)) return isAssignment(node) ? node.left : undefined
  if (ts.isForInStatement(node) || ts.isForOfStatement(node)) return node.initializer
  if (ts.isVariableDeclaration(node)) return node.name
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return undefined
  const { PlusPlusToken, MinusMinusToken } = ts.SyntaxKind
  return [PlusPlusToken, MinusMinusToken].includes(node.operator) ? node.operand : undefined
}

function writes(root: ts.Node, name: string, { declares }: { declares: boolean }): boolean {
  const isName = (node: ts.Node): boolean => ts.isIdentifier(node) && node.text === name
  return contains(root, (node) => {
    const target = declares || !ts.isVariableDeclaration(node) ? targetOf(node) : undefined
    return target !== undefined && contains(target, isName)
  })
}

/** Whether the expression has the same value on every turn of the loop. */
function isFixed(node: ts.Expression, loop: Loop, checker: ts.TypeChecker): boolean {
  const fixed = (part: ts.Expression): boolean => isFixed(part, loop, checker)
  if (ts.isLiteralExpression(node) || node.kind === ts.SyntaxKind.TrueKeyword) return true
  if (ts.isParenthesizedExpression(node)) return fixed(node.expression)
  if (ts.isBinaryExpression(node))
    return !isAssignment(node) && fixed(node.left) && fixed(node.right)
  if (ts.isPrefixUnaryExpression(node)) return targetOf(node) === undefined && fixed(node.operand)
  if (ts.isPropertyAccessExpression(node))
    return node.name.text === 'length' && fixed(node.expression)
  if (!ts.isIdentifier(node)) return false

  // An object can change without an assignment to its variable.
  const { NumberLike, StringLike, BooleanLike, BigIntLike } = ts.TypeFlags
  const isPrimitive =
    checker.getTypeAtLocation(node).flags & (NumberLike | StringLike | BooleanLike | BigIntLike)
  const home = ts.findAncestor(loop, ts.isFunctionLike)
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration
  if (!isPrimitive || declaration === undefined) return false
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return true
  if (home === undefined || ts.findAncestor(declaration, ts.isFunctionLike) !== home) return false
  const repeated = ts.isForStatement(loop) ? [loop.statement, loop.incrementor] : [loop.statement]
  return (
    !repeated.some((part) => part && writes(part, node.text, { declares: true })) &&
    !findAll(home, ts.isFunctionLike).some((inner) => writes(inner, node.text, { declares: false }))
  )
}

const leaves = (node: ts.Node): boolean =>
  ts.isBreakStatement(node) ||
  ts.isReturnStatement(node) ||
  ts.isThrowStatement(node) ||
  ts.isYieldExpression(node) ||
  ts.isAwaitExpression(node) ||
  (ts.isContinueStatement(node) && node.label !== undefined)

/** A function of the learner's own may throw, and so may one that `try` is there for. */
function mayThrow(loop: Loop, checker: ts.TypeChecker): boolean {
  const isOwnCall = (node: ts.Node): boolean =>
    (ts.isCallExpression(node) || ts.isNewExpression(node)) &&
    !checker.getResolvedSignature(node)?.declaration?.getSourceFile().isDeclarationFile
  return ts.findAncestor(loop, ts.isTryStatement) !== undefined || contains(loop, isOwnCall)
}

export function endlessLoopIn(
  source: ts.SourceFile,
  checker: ts.TypeChecker,
): Diagnostic | undefined {
  const endless = findAll(source, isLoop).find((loop) => {
    const condition = ts.isForStatement(loop) ? loop.condition : loop.expression
    // A `do` loop runs once even when its condition is false, so starting proves nothing.
    if (ts.isDoStatement(loop) && condition?.kind !== ts.SyntaxKind.TrueKeyword) return false
    if (contains(loop.statement, leaves)) return false
    return (
      (condition === undefined || isFixed(condition, loop, checker)) && !mayThrow(loop, checker)
    )
  })
  return endless && diagnosticAt(source, endless.getStart(), 'This loop never ends.')
}
