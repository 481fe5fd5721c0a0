import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import ts from 'typescript'
import type { RuleContext } from './rule'

type Node = TSESTree.Node
export type FunctionNode =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression

const CALLS_BACK_FOR_EACH =
  /^(forEach|map|flatMap|filter|reduce(Right)?|some|every|find(Last)?(Index)?|sort|toSorted|from)$/

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === Syntax.FunctionDeclaration ||
    node.type === Syntax.FunctionExpression ||
    node.type === Syntax.ArrowFunctionExpression
  )
}

/** From the parent outwards. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = []
  for (let each = node.parent; each; each = each.parent) ancestors.push(each)
  return ancestors
}

/** `push`, for `items.push(1)`. */
export function methodOf(node: Node | undefined): string | undefined {
  if (node?.type !== Syntax.CallExpression) return undefined
  const { callee } = node
  return callee.type === Syntax.MemberExpression && !callee.computed
    ? callee.property.name
    : undefined
}

/** Whether it runs once for each turn of a loop, or for each item of `map` and its like. */
export function isRepeated(node: Node): boolean {
  const { parent } = node
  if (!parent) return false
  switch (parent.type) {
    case Syntax.WhileStatement:
    case Syntax.DoWhileStatement:
      return true
    case Syntax.ForStatement:
      return node !== parent.init || isRepeated(parent)
    case Syntax.ForInStatement:
    case Syntax.ForOfStatement:
      return node !== parent.right || isRepeated(parent)
    default:
      return isFunction(parent)
        ? CALLS_BACK_FOR_EACH.test(methodOf(parent.parent) ?? '')
        : isRepeated(parent)
  }
}

/** Where a name or a member was declared, through any import. */
export function declarationOf(node: Node, context: RuleContext): ts.Declaration | undefined {
  const { checker } = context
  const symbol = checker.getSymbolAtLocation(context.toTypeScript(node))
  const isAlias = symbol !== undefined && (symbol.flags & ts.SymbolFlags.Alias) !== 0
  return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration
}

/** The function that a call runs, if the candidate wrote it. */
export function calledFunction(call: Node, context: RuleContext): ts.Node | undefined {
  if (call.type !== Syntax.CallExpression) return undefined
  const declaration = declarationOf(call.callee, context)
  if (declaration === undefined || declaration.getSourceFile().isDeclarationFile) return undefined
  return ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration)
    ? declaration.initializer
    : declaration
}

/** Whether it calls a function that it stands in. */
export function isRecursiveCall(call: Node, context: RuleContext): boolean {
  const called = calledFunction(call, context)
  return ts.findAncestor(context.toTypeScript(call), (node) => node === called) !== undefined
}

/** The node itself, and everything in it. */
export function descendantsOf(root: Node, { sourceCode }: RuleContext): Node[] {
  const nodes = [root]
  for (const node of nodes) {
    for (const key of sourceCode.visitorKeys[node.type] ?? []) {
      const children = [node[key as keyof Node] as unknown].flat()
      for (const child of children) if (child) nodes.push(child as Node)
    }
  }
  return nodes
}

/** The two sides, if it uses one of these operators. `+=` counts as `+`. */
export function operationOf(
  node: Node,
  ...operators: readonly string[]
): { readonly left: Node; readonly right: Node } | undefined {
  if (node.type === Syntax.BinaryExpression)
    return operators.includes(node.operator) ? node : undefined
  if (node.type !== Syntax.AssignmentExpression) return undefined
  return operators.includes(node.operator.slice(0, -1)) ? node : undefined
}
