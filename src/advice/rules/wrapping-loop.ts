import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import type { OptionsOf } from '../catalogue'
import { localRule, type RuleContext } from './rule'
import { ancestorsOf, descendantsOf, isFunction, isRecursiveCall, operationOf } from './syntax'
import { isOfKind } from './type-kinds'
import { constantOf } from './values'

type Node = TSESTree.Node
type Loop = TSESTree.WhileStatement | TSESTree.DoWhileStatement | TSESTree.ForStatement

const COMPARISONS = ['<', '<=', '>', '>=', '===', '==', '!==', '!=']
const REMAINDER = '`%` gets there in one step, though it needs some help with negative numbers.'

/** `total += 1440` and `total = total - size` are steps. `index += 1` is only counting. */
function steppedBy(node: Node, context: RuleContext): string | undefined {
  if (node.type !== Syntax.AssignmentExpression) return undefined
  const { sourceCode, typeOf, checker } = context
  const variable = sourceCode.getText(node.left)
  const sum = operationOf(node.operator === '=' ? node.right : node, '+', '-')
  const sides = sum ? [sum.left, sum.right] : []
  const others = sides.filter((side) => sourceCode.getText(side) !== variable)
  const [step] = others
  const isStep = step !== undefined && others.length === 1 && constantOf(step, context) !== 1
  return isStep && !isOfKind(typeOf(node.left), 'string', checker) ? variable : undefined
}

function comparedIn(node: Node | null, context: RuleContext): Node[] {
  const comparisons = node ? descendantsOf(node, context) : []
  return comparisons.flatMap((each) => {
    const comparison = operationOf(each, ...COMPARISONS)
    return comparison ? [comparison.left, comparison.right] : []
  })
}

function stepsIntoRange(loop: Loop, context: RuleContext): boolean {
  const isEndless = loop.test === null || loop.test.type === Syntax.Literal
  const tested = comparedIn(isEndless ? loop.body : loop.test, context)
    .flatMap((side) => descendantsOf(side, context))
    .map((node) => context.sourceCode.getText(node))
  // `for (let minute = 0; …; minute += 60)` walks a range, and brings nothing into it.
  const counters =
    loop.type === Syntax.ForStatement && loop.init?.type === Syntax.VariableDeclaration
      ? loop.init.declarations
          .filter(({ init }) => init !== null && constantOf(init, context) !== undefined)
          .map(({ id }) => context.sourceCode.getText(id))
      : []
  return descendantsOf(loop, context).some((node) => {
    const variable = steppedBy(node, context)
    return variable !== undefined && tested.includes(variable) && !counters.includes(variable)
  })
}

export const wrappingLoop = localRule<OptionsOf<'wrapping-loop'>>(
  (report, context, { periods }) => {
    const isPeriod = (node: Node, less = 0): boolean =>
      periods.includes((constantOf(node, context) ?? NaN) + less)

    /** One at a time, with a test for the end of the period on every turn. */
    const ticks = ({ body }: Loop): boolean =>
      comparedIn(body, context).some((side) => isPeriod(side) || isPeriod(side, 1)) &&
      descendantsOf(body, context).some(
        (node) =>
          node.type === Syntax.UpdateExpression ||
          constantOf(operationOf(node, '+', '-')?.right ?? node, context) === 1,
      )

    function stepsEachCall(call: TSESTree.CallExpression): boolean {
      const around = ancestorsOf(call).find(isFunction) ?? call
      const nodes = descendantsOf(around, context)
      // With a remainder at hand, the call only mends a sign, and happens once.
      if (
        nodes.some(
          (node) =>
            operationOf(node, '%') &&
            call.arguments.some((each) => descendantsOf(each, context).includes(node)),
        )
      )
        return false
      const shifts = (node: Node): Node[] => {
        const sum = operationOf(node, '+', '-')
        return sum ? [sum.left, sum.right] : []
      }
      return (
        nodes.flatMap(shifts).some((side) => isPeriod(side)) ||
        call.arguments.some((each) => shifts(each)[1]?.type === Syntax.Identifier)
      )
    }

    return {
      'WhileStatement, DoWhileStatement, ForStatement'(loop: Loop) {
        if (!stepsIntoRange(loop, context) && !ticks(loop)) return
        report(
          loop,
          `This loop brings a number into range a step at a time. How many turns does it take for a billion? ${REMAINDER}`,
        )
      },
      CallExpression(call) {
        if (!isRecursiveCall(call, context) || !stepsEachCall(call)) return
        report(
          call,
          `This function calls itself for each step into range, so a large number overflows the stack. ${REMAINDER}`,
        )
      },
    }
  },
)
