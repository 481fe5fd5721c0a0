import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import ts from 'typescript'
import { findAll } from '../../runner/checker/syntax'
import type { OptionsOf } from '../catalogue'
import { type Note, noteAt, type Reading, type Rule } from './rule'
import { ancestorsOf, calledFunction, isFunction, operationOf } from './syntax'
import { constantOf } from './values'

type Node = TSESTree.Node

/** A function that wraps. */
interface Place {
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
function wrappedBy(node: Node, reading: Reading): readonly Node[] {
  if (node.type === Syntax.CallExpression) {
    return node.arguments.length > 1 && divides(calledFunction(node, reading)) ? node.arguments : []
  }
  const division = operationOf(node, '%', '/')
  if (division !== undefined) return constantOf(node, reading) === undefined ? [division.right] : []
  const shift = operationOf(node, '+', '-', '===', '==')
  return shift && constantOf(node, reading) === undefined ? [shift.left, shift.right] : []
}

export const scatteredWrapping: Rule<OptionsOf<'scattered-wrapping'>> = ({ periods }) => {
  const places = new Map<ts.Node | undefined, Place>()
  const calls: { caller: ts.Node; callee: ts.Node | undefined }[] = []

  function visit(node: Node, reading: Reading): void {
    const around = ancestorsOf(node).findLast(isFunction)
    if (around === undefined) return
    const routine = reading.toTypeScript(around)
    calls.push({ caller: routine, callee: calledFunction(node, reading) })
    for (const operand of wrappedBy(node, reading)) {
      const period = constantOf(operand, reading)
      if (period === undefined || !periods.includes(period)) continue
      const place = places.get(routine) ?? { note: noteAt(reading, node, ''), periods: new Set() }
      places.set(routine, place)
      place.periods.add(period)
    }
  }

  /** Wrapping the hours, and handing them to what wraps the whole, is one rule in two stages. */
  const isAStage = (routine: ts.Node | undefined, place: Place): boolean =>
    calls.some(({ caller, callee }) => {
      const next = caller === routine && callee !== routine ? places.get(callee) : undefined
      return next !== undefined && ![...next.periods].some((period) => place.periods.has(period))
    })

  return {
    listen: (reading) => ({
      'BinaryExpression, AssignmentExpression, CallExpression': (node: Node) =>
        visit(node, reading),
    }),
    notes() {
      const copies = [...places].filter(([routine, place]) => !isAStage(routine, place))
      const message =
        `The rule for staying in range is written in ${copies.length} places. ` +
        'Copies tend to drift apart at the edges. Can every path go through just one of them?'
      return copies.length < 2 ? [] : copies.map(([, { note }]) => ({ ...note, message }))
    },
  }
}
