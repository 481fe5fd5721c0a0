import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import ts from 'typescript'
import { findAll } from '../../runner/checker/syntax'
import { isWritten } from '../writes'
import { localRule, type RuleContext } from './rule'
import { calledFunction, methodOf } from './syntax'
import { isOfKind } from './type-kinds'

const COPYING_METHODS = /^(concat|slice|join|flat|with|toSorted|toReversed|toSpliced)$/
const ONLY_VALUES: readonly Syntax[] = [
  Syntax.BinaryExpression,
  Syntax.Identifier,
  Syntax.TemplateLiteral,
  Syntax.ArrowFunctionExpression,
]

/** It gives a value, and does nothing else that we can see: no throw, no write, no other call. */
function onlyComputes(routine: ts.Node | undefined): boolean {
  if (routine === undefined || !ts.isFunctionLike(routine) || !('body' in routine)) return false
  const acts = (node: ts.Node): node is ts.Node =>
    ts.isThrowStatement(node) ||
    ts.isNewExpression(node) ||
    ts.isAwaitExpression(node) ||
    isWritten(node) ||
    (ts.isCallExpression(node) && !node.expression.getText().startsWith('Math.'))
  const returns = findAll(routine, ts.isReturnStatement).some(({ expression }) => expression)
  const isExpression = routine.body !== undefined && !ts.isBlock(routine.body)
  const takesNever = routine.parameters.some(
    ({ type }) => type?.kind === ts.SyntaxKind.NeverKeyword,
  )
  return (returns || isExpression) && !takesNever && findAll(routine, acts).length === 0
}

function isOnlyAValue(node: TSESTree.Expression, context: RuleContext): boolean {
  if (node.type !== Syntax.CallExpression) return ONLY_VALUES.includes(node.type)
  const { callee } = node
  const own = calledFunction(node, context)
  if (own !== undefined || callee.type !== Syntax.MemberExpression) return onlyComputes(own)
  // A callback may be there for what it does, as in `text.replace(pattern, collect)`.
  const { typeOf, checker, sourceCode } = context
  if (node.arguments.some((each) => isOfKind(typeOf(each), 'function', checker))) return false
  const receiver = typeOf(callee.object)
  return (
    sourceCode.getText(callee.object) === 'Math' ||
    isOfKind(receiver, 'string', checker) ||
    isOfKind(receiver, 'number', checker) ||
    (isOfKind(receiver, 'array', checker) && COPYING_METHODS.test(methodOf(node) ?? ''))
  )
}

export const unusedResult = localRule((report, context) => ({
  ExpressionStatement({ expression }) {
    if (!isOnlyAValue(expression, context)) return
    report(
      expression,
      'This works out a value and drops it: nothing is changed in place. ' +
        'Did you mean to assign it, or to return it?',
    )
  },
}))
