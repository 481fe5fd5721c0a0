// The structures and the arithmetic that a design works with.
import ts from 'typescript'
import { isWritten } from '../writes'
import { findAll, isFunctionWithBody } from '../../runner/checker/syntax'
import type { ParsedCode } from './parsed-code'
import { bare, isOperation, returnedBy } from './syntax'
import { present, type Trait, trait, WEIGHT } from './trait'

type Literal = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression

const BITWISE = ['&', '|', '^', '<<', '>>', '>>>'].flatMap((each) => [each, `${each}=`])
const { strategy, technique, habit } = WEIGHT

const isLiteral = (node: ts.Node): node is Literal =>
  ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)

function entriesOf(literal: Literal): ts.Node[] {
  if (ts.isArrayLiteralExpression(literal)) return literal.elements.map(bare)
  return literal.properties.map((each) =>
    ts.isPropertyAssignment(each) ? bare(each.initializer) : each,
  )
}

/** Data that is spelt out, and not worked out. */
function isFixed(node: ts.Node): boolean {
  if (isLiteral(node)) return entriesOf(node).every(isFixed)
  if (ts.isPrefixUnaryExpression(node)) return isFixed(node.operand)
  if (ts.isBinaryExpression(node)) return isFixed(node.left) && isFixed(node.right)
  const isFlag = node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword
  return isFlag || ts.isLiteralExpression(node) || isFunctionWithBody(node)
}

function tableTraits(source: ParsedCode): Trait[] {
  const isShared = (node: ts.Node): boolean => !ts.findAncestor(node, isFunctionWithBody)
  const tables = source
    .all(isLiteral)
    .filter((literal) => entriesOf(literal).length >= 3 && (isFixed(literal) || isShared(literal)))
  const isKeyed = (table: Literal): boolean =>
    ts.isObjectLiteralExpression(table) || (source.builtIns.get('Map') ?? []).includes(table.parent)
  const isPair = (row: ts.Node): boolean => isLiteral(row) && entriesOf(row).length === 2
  const isLong = (row: ts.Node): boolean => isLiteral(row) && entriesOf(row).length > 2
  const has = (test: (entry: ts.Node) => boolean, among = tables): boolean =>
    among.some((table) => entriesOf(table).some(test))
  return present([
    tables.length > 0 && trait('table', technique, 'looks things up in a fixed table'),
    tables.some(isKeyed) && trait('keyed-table', habit, 'finds its entries by key'),
    has(
      isPair,
      tables.filter((table) => !isKeyed(table)),
    ) && trait('pair-table', habit, 'goes through a list of pairs'),
    has(isLong) && trait('nested-table', habit, 'has a table of tables'),
    has(isFunctionWithBody) && trait('function-table', technique, 'keeps functions in a table'),
  ])
}

/** `x | 0` and `x >> 1` are ways to round and to halve. */
function worksOnBits(node: ts.BinaryExpression): boolean {
  const right = bare(node.right).getText()
  if (right === '0' || (right === '1' && isOperation(node, '>>', '>>>'))) return false
  return isOperation(node, ...BITWISE)
}

/** `(a % n + n) % n`, also where the first remainder has a name. */
function isEuclidean(node: ts.BinaryExpression): boolean {
  const sum = bare(node.left)
  if (!isOperation(node, '%') || !isOperation(sum, '+')) return false
  const spelling = (part: ts.Expression): string =>
    bare(part)
      .getText()
      .replace(/[\s()]/g, '')
  return [sum.left, sum.right].some((part) => spelling(part) === spelling(node.right))
}

function halvesARange(loop: ts.WhileStatement): boolean {
  const isHalving = (node: ts.BinaryExpression): boolean =>
    isOperation(bare(node.left), '+', '-') &&
    (isOperation(node, '/') ? '2' : isOperation(node, '>>', '>>>') && '1') === node.right.getText()
  return findAll(loop, ts.isBinaryExpression).some(isHalving)
}

/** Whether one and the same array is filled by `push`, and emptied by this method. */
function emptiesBy(method: string, source: ParsedCode): boolean {
  const receiversOf = (name: string): unknown[] =>
    (source.builtIns.get(name) ?? [])
      .filter(ts.isCallExpression)
      .flatMap(({ expression }) =>
        ts.isPropertyAccessExpression(expression)
          ? (source.declarationOf(bare(expression.expression)) ?? [])
          : [],
      )
  return receiversOf('push').some((array) => receiversOf(method).includes(array))
}

export function dataTraits(source: ParsedCode): Trait[] {
  const writes = source
    .all(ts.isElementAccessExpression)
    .filter((each) => isWritten(each) && !ts.isLiteralExpression(each.argumentExpression))
  const isTyped = [...source.builtIns.keys()].some((name) =>
    /\d(Clamped)?Array$|^DataView$/.test(name),
  )
  const isPair = (value: ts.Node): boolean => isLiteral(value) && entriesOf(value).length === 2
  const isCalled = (name: string): boolean =>
    source.builtIns.get(name)?.some((use) => !ts.isTypeNode(use)) ?? false
  const usesGlobal = (name: string): boolean =>
    source.has(ts.isIdentifier, (node) => node.text === name && !source.declarationOf(node))
  return present([
    ...tableTraits(source),
    source.uses('Map', 'WeakMap') && trait('map', technique, 'uses a `Map`'),
    source.uses('Set') && trait('set', technique + 1, 'uses a `Set`'),
    isTyped && trait('typed-array', technique, 'uses a typed array'),
    (source.uses('BigInt') || source.has(ts.isBigIntLiteral)) &&
      trait('bigint', strategy, 'counts in `bigint`'),
    emptiesBy('pop', source) && trait('stack', strategy, 'keeps a stack'),
    emptiesBy('shift', source) && trait('queue', technique, 'keeps a queue'),
    source.uses('sort', 'toSorted') && trait('sort', technique, 'sorts'),
    writes.length > 0 && trait('fills', technique, 'fills in a table as it goes'),
    writes.some(({ expression }) => ts.isElementAccessExpression(bare(expression))) &&
      trait('fills-grid', technique, 'writes to rows and columns'),
    (source.has(ts.isRegularExpressionLiteral) || isCalled('RegExp')) &&
      trait('regex', technique, 'matches text with a regular expression'),
    source.uses('replace', 'replaceAll') && trait('rewrite', technique, 'rewrites text'),
    source.uses('repeat') && trait('repeat', habit, 'builds text by repeating it'),
    source.uses('freeze') && trait('freeze', technique, 'freezes its values'),
    source.has(ts.isBinaryExpression, worksOnBits) && trait('bits', strategy, 'works on bits'),
    source.has(ts.isBinaryExpression, (node) => isOperation(node, '%', '%=')) &&
      trait('remainder', WEIGHT.detail, 'takes remainders with `%`'),
    source.has(ts.isBinaryExpression, isEuclidean) &&
      trait('euclidean', habit, 'wraps with a remainder that is never negative'),
    source.has(ts.isWhileStatement, halvesARange) &&
      trait('halving', strategy, 'searches by halving'),
    source.has(isFunctionWithBody, (fn) => returnedBy(fn).some(isPair)) &&
      trait('returns-pair', habit, 'returns two results from one function'),
    usesGlobal('Intl') && trait('intl', technique, 'uses `Intl`'),
    usesGlobal('Date') && {
      ...trait('date', strategy, 'leaves the work to `Date`'),
      standsApart: true,
    },
    isCalled('Proxy') && {
      ...trait('proxy', strategy, 'works through a `Proxy`'),
      standsApart: true,
    },
    (isCalled('eval') || isCalled('Function')) && {
      ...trait('eval', strategy, 'runs text as code'),
      standsApart: true,
    },
  ])
}
