import ts from 'typescript'
import { isOwn } from './parsed-code'

/** What a value is made of, as far as a design goes. */
export interface Content {
  readonly kind: Kind
  /** What a collection holds, or the links of a node. */
  readonly inner: readonly Content[]
  readonly isOptional?: boolean
}

export type Kind =
  | 'number'
  | 'bigint'
  | 'string'
  | 'boolean'
  | 'choice'
  | 'value'
  | 'array'
  | 'typed-array'
  | 'dictionary'
  | 'set'
  | 'date'
  | 'function'
  | 'cases'
  | 'node'
  | 'link'

const MAX_DEPTH = 4
const MAX_PARTS = 12
const PRIMITIVES = [
  [ts.TypeFlags.BooleanLike, 'boolean'],
  [ts.TypeFlags.EnumLike | ts.TypeFlags.StringLiteral, 'choice'],
  [ts.TypeFlags.NumberLike, 'number'],
  [ts.TypeFlags.BigIntLike, 'bigint'],
  [ts.TypeFlags.StringLike, 'string'],
] as const
const BUILT_IN = [
  [/Map$/, 'dictionary'],
  [/Set$/, 'set'],
  [/\dArray$|^DataView$|^ArrayBuffer$/, 'typed-array'],
  [/^Date$/, 'date'],
] as const

function primitiveOf(type: ts.Type): Kind | undefined {
  const parts = type.isUnionOrIntersection() ? type.types : [type]
  const kinds = parts.map((part) => PRIMITIVES.find(([flags]) => part.flags & flags)?.[1])
  return type.isUnion() && kinds.includes(undefined) ? undefined : kinds.find(Boolean)
}

const identityOf = (type: ts.Type): unknown => type.getSymbol() ?? type.aliasSymbol ?? type

/**
 * A record or a tuple counts as its parts, so that `{ x, y }` in one field is the same as two
 * fields. `path` is the types that this one lies in: meeting one of them again is a link.
 */
export function contentsOf(
  declared: ts.Type,
  checker: ts.TypeChecker,
  path: readonly unknown[],
): Content[] {
  const type = declared.isUnion() ? checker.getNonNullableType(declared) : declared
  const isOptional = type !== declared
  const one = (kind: Kind, inner: readonly Content[] = []): Content[] => [
    { kind, inner, isOptional },
  ]
  const within = (parts: readonly (ts.Type | undefined)[], ...more: unknown[]): Content[] =>
    parts
      .slice(0, MAX_PARTS)
      .flatMap((part) => (part ? contentsOf(part, checker, [...path, ...more]) : []))

  const primitive = primitiveOf(type)
  if (primitive !== undefined) return one(primitive)
  if (path.includes(identityOf(type))) return one('link')
  if (path.length > MAX_DEPTH || !(type.flags & ts.TypeFlags.StructuredType)) return one('value')

  const typeArguments = (): readonly ts.Type[] => checker.getTypeArguments(type as ts.TypeReference)
  if (checker.isTupleType(type)) return within(typeArguments(), undefined)
  if (checker.isArrayType(type)) return one('array', within(typeArguments(), undefined))
  const symbol = type.getSymbol()
  const builtIn = isOwn(symbol?.declarations?.[0])
    ? undefined
    : BUILT_IN.find(([name]) => name.test(symbol?.name ?? ''))
  if (builtIn) return one(builtIn[1], within(typeArguments().slice(-1), undefined))
  if (type.getCallSignatures().length > 0) return one('function')
  const indexed = type.getStringIndexType() ?? type.getNumberIndexType()
  if (indexed !== undefined) return one('dictionary', within([indexed], undefined))

  const fields = (type.isUnion() ? type.types : [type])
    .flatMap((each) => each.getProperties())
    .filter(({ flags }) => flags & ts.SymbolFlags.Property)
    .map((field) => checker.getTypeOfSymbol(field))
    .filter((field) => field.getCallSignatures().length === 0)
  const parts = within(fields, identityOf(type))
  const links = parts.filter(({ kind }) => kind === 'link')
  if (links.length > 0) return one('node', links)
  if (type.isUnion()) return one('cases', parts)
  return parts.length > 0 ? parts : one('value')
}
