// What a design keeps between calls, and how it changes it.
import ts from 'typescript'
import { isWritten } from '../writes'
import { findAll, isFunctionWithBody } from '../../runner/checker/syntax'
import { type Content, contentsOf, type Kind } from './contents'
import { type Field, fieldsOf, isInConstructor, mainClassesOf } from './fields'
import type { ParsedCode } from './parsed-code'
import { hasModifier, isOperation, returnedBy, functionAround } from './syntax'
import { present, type Trait, trait, WEIGHT } from './trait'

const SCALARS: readonly Kind[] = ['number', 'bigint', 'string', 'boolean', 'choice', 'value']
const CHANGES_IN_PLACE = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/

const KEEPS: Partial<Record<Kind, readonly [weight: number, what: string]>> = {
  array: [WEIGHT.representation, 'its state in an array'],
  'typed-array': [WEIGHT.representation, 'its state in a typed array'],
  dictionary: [WEIGHT.representation, 'its state under keys'],
  set: [WEIGHT.representation, 'its state in a set'],
  date: [WEIGHT.representation, 'a `Date`'],
  function: [WEIGHT.representation, 'its state in a function'],
  cases: [WEIGHT.representation, 'its state as one of several cases of a union'],
  node: [WEIGHT.representation, 'its state in linked nodes'],
  bigint: [WEIGHT.strategy, 'its numbers as `bigint`'],
  boolean: [WEIGHT.habit, 'a flag'],
  choice: [WEIGHT.detail, 'one of a few named values'],
  string: [WEIGHT.detail, 'text'],
}

const isScalar = ({ kind }: Content): boolean => SCALARS.includes(kind)

function layoutOf(contents: readonly Content[]): Trait {
  const size = Math.min(contents.length, 3)
  if (!contents.every(isScalar)) {
    const parts = ['', 'in a single field', 'in two parts', 'in three or more parts'][size]
    return trait(`parts-${size}`, WEIGHT.detail, `has its state ${parts}`)
  }
  const noun = contents.every(({ kind }) => kind === 'number') ? 'number' : 'value'
  const what = [
    'nothing in fields',
    `one ${noun}`,
    `two separate ${noun}s`,
    `three or more ${noun}s`,
  ]
  return trait(`scalars-${size}`, WEIGHT.layout, `keeps ${what[size]}`)
}

function traitsOfContent({ kind, inner, isOptional }: Content): Trait[] {
  const [weight, what] = KEEPS[kind] ?? []
  const holds = (test: (content: Content) => boolean): boolean => inner.some(test)
  const { strategy, technique } = WEIGHT
  const isNested = holds((each) => ['array', 'set', 'dictionary'].includes(each.kind))
  const isNode = kind === 'node'
  return present([
    weight !== undefined && trait(`keeps-${kind}`, weight, `keeps ${what}`),
    kind === 'array' && isNested && trait('keeps-rows', strategy, 'keeps rows of cells'),
    kind === 'dictionary' &&
      isNested &&
      trait('keeps-groups', strategy, 'keeps a group under each key'),
    kind === 'array' &&
      (inner.length > 1 || holds((each) => each.kind === 'cases')) &&
      trait('keeps-records', strategy, 'keeps a list of records'),
    holds((each) => each.kind === 'bigint') &&
      trait('keeps-bigint', strategy, 'keeps its numbers as `bigint`'),
    isNode && inner.length > 1 && trait('two-links', technique, 'links each node two ways'),
    isNode &&
      !isOptional &&
      !holds((link) => link.isOptional === true) &&
      trait('no-loose-ends', strategy, 'has no link that can be missing'),
    !isNode && isOptional && trait('optional-field', WEIGHT.habit, 'has a field that can be empty'),
  ])
}

/** A use of a field that changes it, or changes something inside it. */
function isChange(use: ts.Node, source: ParsedCode): boolean {
  const { parent } = use
  if (isWritten(use)) return true
  const isInside =
    (ts.isPropertyAccessExpression(parent) ||
      ts.isElementAccessExpression(parent) ||
      ts.isNonNullExpression(parent)) &&
    parent.expression === use
  if (!isInside) return false
  const isMethod = ts.isPropertyAccessExpression(parent) && !source.declarationOf(parent)
  return (isMethod && CHANGES_IN_PLACE.test(parent.name.text)) || isChange(parent, source)
}

/** `this.hour = hour ?? 0` in a constructor stores a value, and does not work one out. */
function isPlainCopy(use: ts.Node, source: ParsedCode): boolean {
  const isPlain = (value: ts.Node): boolean => {
    if (ts.isBinaryExpression(value))
      return isOperation(value, '||', '??') && isPlain(value.left) && isPlain(value.right)
    const declaration = ts.isIdentifier(value) ? source.declarationOf(value) : undefined
    if (declaration === undefined) return ts.isLiteralExpression(value)
    const isReassigned = source.has(
      ts.isIdentifier,
      (name) => isWritten(name) && source.declarationOf(name) === declaration,
    )
    return ts.isParameter(declaration) && !isReassigned
  }
  return isInConstructor(use) && isOperation(use.parent, '=') && isPlain(use.parent.right)
}

function traitsOfChange(
  type: ts.ClassLikeDeclaration,
  fields: readonly Field[],
  source: ParsedCode,
): Trait[] {
  const changes = fields.flatMap(({ uses }) => uses.filter((use) => isChange(use, source)))
  const settersOf = ({ uses }: Field): Set<unknown> =>
    new Set(
      uses.filter((use) => isChange(use, source) && !isPlainCopy(use, source)).map(functionAround),
    )
  const setters = fields.map(settersOf)
  const allSetters = [...new Set(setters.flatMap((each) => [...each]))]
  // A method that nudges one field, and leaves the rest to a helper, is not a second place.
  const setsSeveral = allSetters.filter(
    (fn) => setters.filter((each) => each.has(fn)).length >= Math.min(fields.length, 2),
  )
  const writers = setsSeveral.length > 0 ? setsSeveral : allSetters
  const returned = findAll(type, isFunctionWithBody)
    .filter(
      (fn) =>
        !hasModifier(
          ts.isClassElement(fn) ? fn : (fn.parent as ts.Declaration),
          ts.ModifierFlags.Static,
        ),
    )
    .flatMap(returnedBy)
  const isFresh = (value: ts.Node): boolean =>
    ts.isNewExpression(value) && source.declarationOf(value.expression) === type
  const { technique, habit, detail } = WEIGHT
  return present([
    changes.every(isInConstructor)
      ? trait('immutable', habit, 'never changes once it is made')
      : trait('mutable', habit, 'updates itself in place'),
    writers.length > 1
      ? trait('many-writers', technique, 'works out its fields in several places')
      : trait('one-writer', detail, 'works out its fields in one place'),
    returned.some(isFresh) && trait('returns-new', habit, 'returns a new object'),
    returned.some(({ kind }) => kind === ts.SyntaxKind.ThisKeyword) &&
      trait('returns-this', detail, 'returns itself'),
  ])
}

export function stateTraits(source: ParsedCode): Trait[] {
  const { checker } = source
  return mainClassesOf(source).flatMap((type) => {
    const fields = fieldsOf(type, source)
    const self = checker.getTypeAtLocation(type).getSymbol()
    const contents = fields
      .flatMap(({ declaration }) =>
        contentsOf(checker.getTypeAtLocation(declaration), checker, [self]),
      )
      .map((content): Content =>
        content.kind === 'link' ? { kind: 'node', inner: [content] } : content,
      )
    return [
      layoutOf(contents),
      ...contents.flatMap(traitsOfContent),
      ...(fields.length > 0 ? traitsOfChange(type, fields, source) : []),
    ]
  })
}
