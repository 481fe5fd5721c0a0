// How a design is spelt. This decides only between designs that are otherwise alike.
import ts from 'typescript'
import type { ParsedCode } from './parsed-code'
import { type Trait, trait, WEIGHT } from './trait'

const Kind = ts.SyntaxKind

/** None of these tells an arrow from a function, or `#x` from `private x`. */
const CONSTRUCTS: ReadonlyMap<ts.SyntaxKind, string> = new Map([
  [Kind.ArrayBindingPattern, 'takes arrays apart with patterns'],
  [Kind.ObjectBindingPattern, 'takes objects apart with patterns'],
  [Kind.SpreadElement, 'spreads arrays'],
  [Kind.SpreadAssignment, 'copies objects by spreading them'],
  [Kind.ObjectLiteralExpression, 'builds plain objects'],
  [Kind.ElementAccessExpression, 'reads by index'],
  [Kind.TemplateExpression, 'builds text with template strings'],
  [Kind.ConditionalExpression, 'chooses with `? :`'],
  [Kind.IfStatement, 'chooses with `if`'],
  [Kind.ForStatement, 'counts in a `for` loop'],
  [Kind.ForOfStatement, 'visits items with `for…of`'],
  [Kind.ForInStatement, 'visits keys with `for…in`'],
  [Kind.QuestionQuestionToken, 'falls back with `??`'],
  [Kind.QuestionDotToken, 'reaches in with `?.`'],
  [Kind.TypeOfExpression, 'tests with `typeof`'],
  [Kind.InstanceOfKeyword, 'tests with `instanceof`'],
  [Kind.InKeyword, 'tests with `in`'],
  [Kind.GetAccessor, 'has a getter'],
  [Kind.AsExpression, 'uses `as`'],
  [Kind.TupleType, 'has a tuple type'],
  [Kind.NamedTupleMember, 'labels the parts of a tuple'],
  [Kind.IndexSignature, 'has an index signature'],
  [Kind.UnknownKeyword, 'takes `unknown`'],
])

const COUNTED: ReadonlySet<ts.SyntaxKind> = new Set([
  ...CONSTRUCTS.keys(),
  Kind.CallExpression,
  Kind.NewExpression,
  Kind.NumericLiteral,
  Kind.StringLiteral,
  Kind.Parameter,
  Kind.ThrowStatement,
  Kind.ArrayLiteralExpression,
  Kind.PrefixUnaryExpression,
  Kind.TypeReference,
  Kind.UnionType,
  Kind.TypeOperator,
  Kind.PropertySignature,
  Kind.NumberKeyword,
  Kind.StringKeyword,
  Kind.BooleanKeyword,
  Kind.AnyKeyword,
  Kind.NeverKeyword,
])

/** How often each construct and operator occurs. */
export type SyntaxCounts = ReadonlyMap<ts.SyntaxKind, number>

export function syntaxCountsOf({ nodes }: ParsedCode): SyntaxCounts {
  const syntaxCounts = new Map<ts.SyntaxKind, number>()
  for (const node of nodes) {
    const isOperator = ts.isBinaryExpression(node.parent) && node.parent.operatorToken === node
    if (isOperator || COUNTED.has(node.kind))
      syntaxCounts.set(node.kind, (syntaxCounts.get(node.kind) ?? 0) + 1)
  }
  return syntaxCounts
}

/** From 0, for the same counts, to 1, for nothing in common. */
export function syntaxDistance(a: SyntaxCounts, b: SyntaxCounts): number {
  let [apart, total] = [0, 0]
  for (const kind of new Set([...a.keys(), ...b.keys()])) {
    const [first, second] = [a.get(kind) ?? 0, b.get(kind) ?? 0]
    apart += Math.abs(first - second)
    total += first + second
  }
  return total === 0 ? 0 : apart / total
}

export function surfaceTraits(source: ParsedCode, syntaxCounts: SyntaxCounts): Trait[] {
  return [
    ...[...source.builtIns.keys()]
      .sort()
      .map((name) => trait(`uses-${name}`, WEIGHT.surface, `uses \`${name}\``)),
    ...[...CONSTRUCTS]
      .filter(([kind]) => syntaxCounts.has(kind))
      .map(([kind, phrase]) => trait(`syntax-${kind}`, WEIGHT.surface, phrase)),
  ]
}
