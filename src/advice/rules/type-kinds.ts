import ts from 'typescript'
import type { TypeKind } from '../pattern-schema'

type Test = (type: ts.Type, checker: ts.TypeChecker) => boolean

const flagged =
  (flags: ts.TypeFlags): Test =>
  (type) =>
    (type.flags & flags) !== 0
const named =
  (name: RegExp): Test =>
  (type) =>
    name.test(type.getSymbol()?.name ?? '')

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/

/** The values of a type such as `Record<'a' | 'b', number>`, which has no index signature. */
function mappedValueOf(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const isMapped = ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0
  const [property] = isMapped ? type.getProperties() : []
  return property && checker.getTypeOfSymbol(property)
}

const TESTS: Readonly<Record<TypeKind, Test>> = {
  string: flagged(ts.TypeFlags.StringLike),
  number: flagged(ts.TypeFlags.NumberLike),
  bigint: flagged(ts.TypeFlags.BigIntLike),
  boolean: flagged(ts.TypeFlags.BooleanLike),
  any: flagged(ts.TypeFlags.Any),
  unknown: flagged(ts.TypeFlags.Unknown),
  array: (type, checker) => checker.isArrayType(type) || checker.isTupleType(type),
  tuple: (type, checker) => checker.isTupleType(type),
  'typed-array': named(TYPED_ARRAY),
  map: named(/^(Readonly|Weak)?Map$/),
  set: named(/^(Readonly|Weak)?Set$/),
  record: (type, checker) =>
    !checker.isArrayLikeType(type) &&
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    !TYPED_ARRAY.test(type.getSymbol()?.name ?? '') &&
    (type.getStringIndexType() ?? type.getNumberIndexType() ?? mappedValueOf(type, checker)) !==
      undefined,
  regexp: named(/^RegExp$/),
  date: named(/^Date$/),
  promise: named(/^Promise(Like)?$/),
  function: (type) => type.getCallSignatures().length > 0,
}

/** Whether every value of a type is of this kind, leaving `null` and `undefined` aside. */
export function isOfKind(type: ts.Type, kind: TypeKind, checker: ts.TypeChecker): boolean {
  if (TESTS[kind](type, checker)) return true
  const solid = checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type)
  const fits = (part: ts.Type): boolean => {
    if (part.isUnion()) return part.types.every(fits)
    return part.isIntersection() ? part.types.some(fits) : TESTS[kind](part, checker)
  }
  return fits(solid)
}

/** The type of the items of an array or a set, or of the values of a map or a record. */
export function itemTypeOf(collection: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const type = checker.getNonNullableType(collection)
  if (TESTS.map(type, checker) || TESTS.set(type, checker))
    return checker.getTypeArguments(type as ts.TypeReference).at(-1)
  return type.getNumberIndexType() ?? type.getStringIndexType() ?? mappedValueOf(type, checker)
}
