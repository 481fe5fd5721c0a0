import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import ts from 'typescript'
import { findAll } from '../../runner/checker/syntax'
import { excerpt, localRule, type RuleContext } from './rule'
import { calledFunction } from './syntax'

type Node = TSESTree.Node

/** The indexes or keys of the results that one of the candidate's own functions works out. */
function resultsOf(call: TSESTree.CallExpression, context: RuleContext): string[] {
  const called = calledFunction(call, context)
  if (called === undefined || !ts.isFunctionLike(called)) return []
  const literals = findAll(
    called,
    (node) => ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node),
  )
  const returned = literals.findLast((literal) => {
    const user = ts.findAncestor(
      literal.parent,
      (node) => !ts.isExpression(node) || node === called || ts.isCallExpression(node),
    )
    return user === called || (user !== undefined && ts.isReturnStatement(user))
  })
  if (returned === undefined) return []
  if (ts.isObjectLiteralExpression(returned))
    return returned.properties.flatMap(({ name }) => name?.getText() ?? [])
  return returned.elements.some(ts.isSpreadElement) ? [] : Object.keys([...returned.elements])
}

/** The indexes or keys that the caller takes, or nothing if it keeps the whole. */
function takenFrom(call: Node, { sourceCode }: RuleContext): string[] | undefined {
  const { parent } = call
  if (parent?.type === Syntax.MemberExpression && parent.object === call) {
    const isFixed = !parent.computed || parent.property.type === Syntax.Literal
    return isFixed ? [sourceCode.getText(parent.property)] : undefined
  }
  const pattern =
    parent?.type === Syntax.VariableDeclarator
      ? parent.id
      : parent?.type === Syntax.AssignmentExpression && parent.left
  if (!pattern || (pattern.type !== Syntax.ArrayPattern && pattern.type !== Syntax.ObjectPattern))
    return undefined
  const parts = pattern.type === Syntax.ArrayPattern ? pattern.elements : pattern.properties
  if (parts.some((part) => part?.type === Syntax.RestElement)) return undefined

  // A name that is never read has a rule of its own, unless its `_` says that this is meant.
  const isIgnored = (target: Node): boolean =>
    target.type === Syntax.Identifier &&
    target.name.startsWith('_') &&
    !sourceCode
      .getScope(target)
      .set.get(target.name)
      ?.references.some((each) => each.isRead())
  return parts.flatMap((part, index) => {
    if (part?.type === Syntax.Property)
      return isIgnored(part.value) ? [] : sourceCode.getText(part.key)
    return part === null || isIgnored(part) ? [] : String(index)
  })
}

export const droppedValue = localRule((report, context) => ({
  CallExpression(call) {
    const taken = takenFrom(call, context)
    if (taken === undefined) return
    const results = resultsOf(call, context)
    if (!taken.every((key) => results.includes(key)) || taken.length >= results.length) return
    report(
      call,
      `\`${excerpt(context, call.callee)}\` works out ${results.length} results, and here ` +
        `${taken.length === results.length - 1 ? 'one is' : 'some are'} thrown away. ` +
        'Would a function that gives only what you need say more plainly what you mean?',
    )
  },
}))
