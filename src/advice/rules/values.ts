import type { TSESTree } from '@typescript-eslint/utils'
import ts from 'typescript'
import type { RuleContext } from './rule'

const MAX_DEPTH = 12

const ARITHMETIC: Partial<Record<ts.SyntaxKind, (a: number, b: number) => number>> = {
  [ts.SyntaxKind.PlusToken]: (a, b) => a + b,
  [ts.SyntaxKind.MinusToken]: (a, b) => a - b,
  [ts.SyntaxKind.AsteriskToken]: (a, b) => a * b,
  [ts.SyntaxKind.SlashToken]: (a, b) => a / b,
  [ts.SyntaxKind.AsteriskAsteriskToken]: (a, b) => a ** b,
}

/** What a name was set to, if it is declared as one that stays so. */
function definitionOf(node: ts.Node, checker: ts.TypeChecker): ts.Expression | undefined {
  const symbol = checker.getSymbolAtLocation(node)
  const isAlias = symbol !== undefined && (symbol.flags & ts.SymbolFlags.Alias) !== 0
  const declaration = (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration
  if (declaration === undefined) return undefined
  if (ts.isVariableDeclaration(declaration)) {
    return declaration.parent.flags & ts.NodeFlags.Const ? declaration.initializer : undefined
  }
  const isMember =
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertyAssignment(declaration) ||
    ts.isEnumMember(declaration)
  if (!isMember) return undefined
  // Learners often leave `readonly` off a constant. A field that starts at 0 is state, though.
  return declaration.initializer?.getText() === '0' ? undefined : declaration.initializer
}

function evaluate(node: ts.Node, checker: ts.TypeChecker, depth: number): number | undefined {
  if (depth > MAX_DEPTH) return undefined
  const valueOf = (part: ts.Node | undefined): number | undefined =>
    part && evaluate(part, checker, depth + 1)
  if (ts.isNumericLiteral(node)) return Number(node.text)
  if (ts.isBigIntLiteral(node)) return Number(node.text.slice(0, -1))
  if (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node)) {
    return valueOf(node.expression)
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = valueOf(node.operand)
    return operand && -operand
  }
  if (ts.isBinaryExpression(node)) {
    const left = valueOf(node.left)
    const right = left === undefined ? undefined : valueOf(node.right)
    if (left === undefined || right === undefined) return undefined
    return ARITHMETIC[node.operatorToken.kind]?.(left, right)
  }
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)
  return isName ? valueOf(definitionOf(node, checker)) : undefined
}

/** The number that an expression always is, however it is spelt: `1440`, `24 * 60` or `DAY`. */
export function constantOf(node: TSESTree.Node, context: RuleContext): number | undefined {
  return evaluate(context.toTypeScript(node), context.checker, 0)
}
