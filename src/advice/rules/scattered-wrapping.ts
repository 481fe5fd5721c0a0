import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import ts from 'typescript'
import { findAll } from '../../runner/checker/syntax'
import type { OptionsOf } from '../catalogue'
import { type Note, noteAt, type RuleContext, type Rule } from './rule'
import { ancestorsOf, calledFunction, isFunction, operationOf } from './syntax'
import { constantOf } from './values'

type Node = TSESTree.Node

/** A function that wraps. */
interface Wrapper {
  readonly note: Note
  readonly periods: Set<number>
}

/** A helper such as `modulo(value, size)`. */
function divides(helper: ts.Node | undefined): boolean {
  return (
    helper !== undefined &&
    findAll(helper, ts.isBinaryExpression).some(({ operatorToken }) =>
      /^([%/]=?|[+-]=)$/.test(operatorToken.getText()),
    )
  )
}

/** The operands that would be the period, if this node wraps. */
function wrappedBy(node: Node, context: RuleContext): readonly Node[] {
  if (node.type === Syntax.CallExpression) {
    return node.arguments.length > 1 && divides(calledFunction(node, context)) ? node.arguments : []
  }
  const division = operationOf(node, '%', '/')
  if (division !== undefined) return constantOf(node, context) === undefined ? [division.right] : []
  const shift = operationOf(node, '+', '-', '===', '==')
  return shift && constantOf(node, context) === undefined ? [shift.left, shift.right] : []
}

export const scatteredWrapping: Rule<OptionsOf<'scattered-wrapping'>> = ({ periods }) => {
  const wrappers = new Map<ts.Node | undefined, Wrapper>()
  const calls: { caller: ts.Node; callee: ts.Node | undefined }[] = []

  function visit(node: Node, context: RuleContext): void {
    const around = ancestorsOf(node).findLast(isFunction)
    if (around === undefined) return
    const routine = context.toTypeScript(around)
    calls.push({ caller: routine, callee: calledFunction(node, context) })
    for (const operand of wrappedBy(node, context)) {
      const period = constantOf(operand, context)
      if (period === undefined || !periods.includes(period)) continue
      const wrapper = wrappers.get(routine) ?? {
        note: noteAt(context, node, ''),
        periods: new Set(),
      }
      wrappers.set(routine, wrapper)
      wrapper.periods.add(period)
    }
  }

  /** Wrapping the hours, and handing them to what wraps the whole, is one rule in two stages. */
  const isAStage = (routine: ts.Node | undefined, wrapper: Wrapper): boolean =>
    calls.some(({ caller, callee }) => {
      const next = caller === routine && callee !== routine ? wrappers.get(callee) : undefined
      return next !== undefined && ![...next.periods].some((period) => wrapper.periods.has(period))
    })

  return {
    listen: (context) => ({
      'BinaryExpression, AssignmentExpression, CallExpression': (node: Node) =>
        visit(node, context),
    }),
    notes() {
      const copies = [...wrappers].filter(([routine, wrapper]) => !isAStage(routine, wrapper))
      const message =
        `The rule for staying in range is written in ${copies.length} places. ` +
        'Copies tend to drift apart at the edges. Can every path go through just one of them?'
      return copies.length < 2 ? [] : copies.map(([, { note }]) => ({ ...note, message }))
    },
  }
}
