// How a design repeats and chooses.
import ts from 'typescript'
import { findAll, isFunctionWithBody, type FunctionWithBody } from '../../runner/checker/syntax'
import { classesOf, lineageOf, mainClassesOf } from './fields'
import type { ParsedCode } from './parsed-code'
import { isOperation, returnedBy, functionAround, functionOf } from './syntax'
import { present, type Trait, trait, WEIGHT } from './trait'

const TRANSFORMS = ['map', 'flatMap', 'filter', 'some', 'every', 'find', 'findIndex', 'findLast']
const FOLDS = ['reduce', 'reduceRight']

const isLoop = (node: ts.Node): node is ts.IterationStatement =>
  ts.isIterationStatement(node, false)

/** How many loops, or callbacks of `map` and its like, lie one inside the other. */
function deepestLoop(source: ParsedCode): number {
  const callbacks = [...TRANSFORMS, ...FOLDS, 'forEach', 'from']
    .flatMap((name) => source.builtIns.get(name) ?? [])
    .flatMap((call) => (ts.isCallExpression(call) ? call.arguments.slice() : []))
  const bodies = new Set<ts.Node>([
    ...source.all(isLoop).map(({ statement }) => statement),
    ...callbacks.filter(isFunctionWithBody),
  ])
  const depthOf = (node: ts.Node | undefined): number =>
    node === undefined ? 0 : Number(bodies.has(node)) + depthOf(node.parent)
  return [...bodies].reduce((deepest, body) => Math.max(deepest, depthOf(body)), 0)
}

/** The functions that each function calls, also from the callbacks inside it. */
function callGraphOf(source: ParsedCode): Map<FunctionWithBody, Set<FunctionWithBody>> {
  const graph = new Map(
    source.all(isFunctionWithBody).map((fn) => [fn, new Set<FunctionWithBody>()]),
  )
  for (const call of source.all(ts.isCallExpression)) {
    const callee = functionOf(source.declarationOf(call.expression))
    if (callee === undefined) continue
    for (let caller = functionAround(call); caller; caller = functionAround(caller)) {
      graph.get(caller)?.add(callee)
    }
  }
  return graph
}

function recursionTraits(source: ParsedCode): Trait[] {
  const graph = callGraphOf(source)
  const comesBackThroughOthers = (start: FunctionWithBody): boolean => {
    const reached = new Set([...(graph.get(start) ?? [])].filter((each) => each !== start))
    for (const fn of reached) graph.get(fn)?.forEach((next) => reached.add(next))
    return reached.has(start)
  }
  const isMutual = [...graph.keys()].some(comesBackThroughOthers)
  const isRecursive = isMutual || [...graph].some(([fn, callees]) => callees.has(fn))
  const remembers = source.uses('get') && source.uses('set')
  return present([
    isRecursive && trait('recursion', WEIGHT.strategy + 1, 'works by recursion'),
    isMutual && trait('mutual-recursion', WEIGHT.habit, 'has functions that call each other'),
    isRecursive && remembers && trait('memo', WEIGHT.technique, 'remembers earlier answers'),
  ])
}

function isChainOfIfs({ elseStatement: next, parent }: ts.IfStatement): boolean {
  if (next && ts.isIfStatement(next) && next.elseStatement) return true
  return ts.isBlock(parent) && parent.statements.filter(ts.isIfStatement).length >= 3
}

/** `all = compose(all, next)` on each turn of a loop, or the same by `reduce`. */
function wrapsClosures(source: ParsedCode): boolean {
  const functionFor = (value: ts.Node): FunctionWithBody | undefined =>
    isFunctionWithBody(value) ? value : functionOf(source.declarationOf(value))
  const givesClosure = (value: ts.Node): boolean => {
    const called = ts.isCallExpression(value) ? functionFor(value.expression) : undefined
    return (
      isFunctionWithBody(value) ||
      (called !== undefined && returnedBy(called).some(isFunctionWithBody))
    )
  }
  const folded = FOLDS.flatMap((name) => source.builtIns.get(name) ?? [])
    .filter(ts.isCallExpression)
    .flatMap(({ arguments: [step] }) => (step && functionFor(step)) ?? [])
    .flatMap(returnedBy)
  const stored = source
    .all(ts.isBinaryExpression)
    .filter((node) => isOperation(node, '=') && ts.findAncestor(node, isLoop))
    .map(({ right }) => right)
  return [...folded, ...stored].some(givesClosure)
}

function catchesItsOwn({ tryBlock, catchClause }: ts.TryStatement, source: ParsedCode): boolean {
  const called = findAll(tryBlock, ts.isCallExpression).flatMap(
    ({ expression }) => functionOf(source.declarationOf(expression)) ?? [],
  )
  return (
    catchClause !== undefined && called.some((fn) => findAll(fn, ts.isThrowStatement).length > 0)
  )
}

export function controlTraits(source: ParsedCode): Trait[] {
  const { strategy, technique, habit } = WEIGHT
  const depth = deepestLoop(source)
  const classes = classesOf(source)
  const isOpenEnded = (loop: ts.Node): boolean =>
    ts.isWhileStatement(loop) ||
    ts.isDoStatement(loop) ||
    (ts.isForStatement(loop) && !loop.condition)
  return present([
    ...recursionTraits(source),
    (source.has(isLoop) || source.uses('forEach')) && trait('loop', habit, 'works in a loop'),
    source.has(isLoop, isOpenEnded) &&
      trait('open-loop', habit, 'repeats until nothing is left to do'),
    depth >= 2 && trait('nested-loops', technique, 'has one loop inside another'),
    depth >= 3 && trait('deep-loops', habit, 'nests its loops three deep'),
    source.uses(...TRANSFORMS) && trait('pipeline', habit, 'leaves the looping to array methods'),
    source.uses(...FOLDS) && trait('fold', habit, 'folds a list into one value'),
    source.has(ts.isSwitchStatement) && trait('switch', habit, 'chooses with a `switch`'),
    (source.has(ts.isSwitchStatement) || source.has(ts.isIfStatement, isChainOfIfs)) &&
      trait('branches', habit, 'has a branch for each case'),
    source.has(isFunctionWithBody, ({ asteriskToken }) => asteriskToken) &&
      trait('generator', strategy + 1, 'yields its values one at a time from a generator'),
    source.has(ts.isComputedPropertyName, ({ expression }) =>
      /^Symbol\s*\.\s*(asyncI|i)terator$/.test(expression.getText()),
    ) && trait('iterable', habit, 'makes something iterable'),
    source.has(isFunctionWithBody, (fn) => returnedBy(fn).some(isFunctionWithBody)) &&
      trait('closures', technique, 'builds functions out of functions'),
    wrapsClosures(source) && trait('closure-chain', technique, 'wraps one function in the next'),
    source.has(ts.isAwaitExpression) && trait('await', technique, 'waits with `await`'),
    source.uses('then') && trait('then', technique, 'chains promises with `then`'),
    source.uses('all', 'allSettled') &&
      trait('promise-all', technique, 'waits for several promises at once'),
    source.uses('race', 'any') && trait('promise-race', technique, 'races promises'),
    source.has(ts.isCatchClause) && trait('catch', technique, 'catches errors'),
    source.has(ts.isTryStatement, (node) => catchesItsOwn(node, source)) &&
      trait('own-catch', technique, 'throws errors that it catches itself'),
    source.has(ts.isThrowStatement) && trait('throw', WEIGHT.detail, 'throws errors'),
    classes.length > mainClassesOf(source).length &&
      trait('helper-class', habit, 'has a helper class'),
    classes.some((type) => lineageOf(type, source).length > 1) &&
      trait('inheritance', technique, 'shares code by inheritance'),
  ])
}
