import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import { localRule, type RuleContext } from './rule'
import { ancestorsOf, descendantsOf, isFunction, methodOf, operationOf } from './syntax'
import { constantOf } from './values'

type Node = TSESTree.Node

/** `0`, `00` and `:0`, but not `10`. */
const ENDS_IN_ZEROS = /(^|[^\d.])0+$/
const CUTS = /^(slice|substr|substring)$/
const MESSAGE =
  'This puts a zero in front by hand. Strings have a method for that, which needs no test ' +
  'and no slicing: have a look at `padStart`.'

function isZeros(node: Node, { typeOf }: RuleContext): boolean {
  if (node.type === Syntax.Literal) {
    return typeof node.value === 'string' && ENDS_IN_ZEROS.test(node.value)
  }
  const type = node.type === Syntax.Identifier ? typeOf(node) : undefined
  return type?.isStringLiteral() === true && ENDS_IN_ZEROS.test(type.value)
}

function endsInZeros(node: Node, context: RuleContext): boolean {
  const sum = operationOf(node, '+')
  if (sum !== undefined) return endsInZeros(sum.right, context)
  if (node.type !== Syntax.TemplateLiteral) return isZeros(node, context)
  return ENDS_IN_ZEROS.test(node.quasis.at(-1)?.value.raw ?? '')
}

/** Whether it only runs when a number is small, or a text short. */
function dependsOnSize(node: Node, { sourceCode }: RuleContext): boolean {
  const ancestors = ancestorsOf(node)
  return ancestors
    .slice(0, ancestors.findIndex(isFunction))
    .some(
      (each) =>
        'test' in each && each.test && /\b(9|10|length)\b/.test(sourceCode.getText(each.test)),
    )
}

/** `(100 + minutes).toString()`, whose first digit is then cut off. */
function addsAHundred(node: Node, context: RuleContext): boolean {
  const sum = operationOf(node, '+')
  if (sum !== undefined)
    return [sum.left, sum.right].some((side) => constantOf(side, context) === 100)
  if (node.type === Syntax.TemplateLiteral)
    return node.expressions.some((each) => addsAHundred(each, context))
  if (node.type !== Syntax.CallExpression) return false
  const inner =
    node.callee.type === Syntax.MemberExpression ? node.callee.object : node.arguments[0]
  return inner !== undefined && addsAHundred(inner, context)
}

export const handMadePadding = localRule((report, context) => ({
  'BinaryExpression[operator="+"]'(node: TSESTree.BinaryExpression) {
    if (endsInZeros(node.left, context)) report(node, MESSAGE)
  },
  TemplateElement(node) {
    if (!node.tail && ENDS_IN_ZEROS.test(node.value.raw)) report(node, MESSAGE)
  },
  // The tens and the units, one after the other.
  TemplateLiteral(node) {
    const byTen = (part: Node | undefined, operator: string): boolean =>
      part !== undefined &&
      descendantsOf(part, context).some((each) => {
        const divisor = operationOf(each, operator)?.right
        return divisor !== undefined && constantOf(divisor, context) === 10
      })
    const { expressions } = node
    if (expressions.some((part, index) => byTen(part, '/') && byTen(expressions[index + 1], '%')))
      report(node, MESSAGE)
  },
  // The zero on its own: `n < 10 ? '0' : ''`, or `if (n < 10) text += '0'`.
  Literal(node) {
    const { parent } = node
    const isComparedOrPassed =
      parent.type === Syntax.BinaryExpression || methodOf(parent)?.startsWith('pad')
    if (isComparedOrPassed || !isZeros(node, context)) return
    if (dependsOnSize(node, context)) report(node, MESSAGE)
  },
  'CallExpression > MemberExpression.callee'({ object, parent }: TSESTree.MemberExpression) {
    const method = methodOf(parent) ?? ''
    const isPadding = CUTS.test(method)
      ? addsAHundred(object, context) || isZeros(object, context)
      : /^(concat|repeat)$/.test(method) && isZeros(object, context)
    if (isPadding) report(parent, MESSAGE)
  },
}))
