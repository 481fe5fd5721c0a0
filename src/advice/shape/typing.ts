// What a design asks of the type system.
import ts from 'typescript'
import { findAll } from '../../runner/checker/syntax'
import type { ParsedCode } from './parsed-code'
import { present, type Trait, trait, WEIGHT } from './trait'

const { NumberKeyword, StringKeyword, BigIntKeyword, NeverKeyword, KeyOfKeyword } = ts.SyntaxKind

/** `number & { … }`, also by way of a `Brand<number, …>`. */
function isBrand(node: ts.IntersectionTypeNode, source: ParsedCode): boolean {
  const isPrimitive = (type: ts.TypeNode): boolean =>
    [NumberKeyword, StringKeyword, BigIntKeyword].includes(type.kind)
  const isMark = (type: ts.TypeNode): boolean =>
    ts.isTypeLiteralNode(type) ? type.members.length > 0 : ts.isTypeReferenceNode(type)
  if (!node.types.some(isMark)) return false
  const alias = node.parent
  const isGivenPrimitive = ({ typeName, typeArguments }: ts.TypeReferenceNode): boolean =>
    typeArguments?.some(isPrimitive) === true && source.declarationOf(typeName) === alias
  // `keyof T & string` picks keys, and has no mark. `K & string` does the same for a parameter.
  const picksKeys = node.types.some(
    (type) =>
      ts.isTypeReferenceNode(type) &&
      source.declarationOf(type.typeName)?.kind === ts.SyntaxKind.TypeParameter,
  )
  return node.types.some(isPrimitive)
    ? !picksKeys
    : source.has(ts.isTypeReferenceNode, isGivenPrimitive)
}

function isUnionOfRecords({ types }: ts.UnionTypeNode, source: ParsedCode): boolean {
  const isRecord = (type: ts.Node | undefined): boolean => {
    if (type === undefined || !ts.isTypeReferenceNode(type))
      return type !== undefined && ts.isTypeLiteralNode(type)
    const declaration = source.declarationOf(type.typeName)
    if (declaration === undefined) return type.typeName.getText() === 'Readonly'
    return ts.isTypeAliasDeclaration(declaration)
      ? ts.isTypeLiteralNode(declaration.type)
      : ts.isInterfaceDeclaration(declaration) || ts.isClassLike(declaration)
  }
  return types.filter(isRecord).length >= 2
}

export function typingTraits(source: ParsedCode): Trait[] {
  const { brand, strategy, technique, habit, detail } = WEIGHT
  const refersToItself = (alias: ts.TypeAliasDeclaration): boolean =>
    findAll(alias, ts.isTypeReferenceNode).some(
      ({ typeName }) => source.declarationOf(typeName) === alias,
    )
  const isOverload = (node: ts.Node): node is ts.Node =>
    (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && node.body === undefined
  const isWord = (type: ts.TypeNode): boolean =>
    ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal)
  const isNever = (node: ts.Node): node is ts.Node =>
    node.kind === NeverKeyword &&
    (ts.isSatisfiesExpression(node.parent) ||
      ts.isParameter(node.parent) ||
      ts.isVariableDeclaration(node.parent))
  return present([
    source.has(ts.isIntersectionTypeNode, (node) => isBrand(node, source)) &&
      trait('brand', brand, 'marks checked values with a branded type'),
    source.has(ts.isUnionTypeNode, (node) => isUnionOfRecords(node, source)) &&
      trait('tagged-union', strategy, 'models its cases as a union of records'),
    source.has(ts.isConditionalTypeNode) &&
      trait('conditional-type', strategy, 'chooses types by a condition'),
    source.has(ts.isInferTypeNode) && trait('infer', technique, 'takes types apart with `infer`'),
    source.has(ts.isMappedTypeNode) &&
      trait('mapped-type', technique, 'maps over the keys of a type'),
    source.has(ts.isMappedTypeNode, ({ nameType }) => nameType) &&
      trait('remapped-keys', technique, 'renames or drops keys with `as`'),
    source.has(ts.isTemplateLiteralTypeNode) &&
      trait('template-type', technique, 'describes text with template literal types'),
    source.has(ts.isTypeAliasDeclaration, refersToItself) &&
      trait('recursive-type', technique, 'has a type that refers to itself'),
    (source.has(ts.isRestTypeNode) ||
      source.has(ts.isNamedTupleMember, ({ dotDotDotToken }) => dotDotDotToken)) &&
      trait('variadic-tuple', technique, 'spreads tuple types'),
    source.has(isOverload) && trait('overloads', technique, 'lists its signatures as overloads'),
    source.has(ts.isTypePredicateNode, ({ assertsModifier }) => !assertsModifier) &&
      trait('type-guard', habit, 'narrows with a type guard'),
    source.has(ts.isTypePredicateNode, ({ assertsModifier }) => assertsModifier) &&
      trait('assertion', technique, 'narrows with an assertion function'),
    source.has(isNever) &&
      trait('exhaustive', habit, 'has the compiler check that no case is missed'),
    source.has(
      ts.isTypeParameterDeclaration,
      ({ parent }) => !ts.isMappedTypeNode(parent) && !ts.isInferTypeNode(parent),
    ) && trait('generic', habit, 'is generic'),
    source.has(ts.isTypeQueryNode) &&
      trait('type-from-value', technique, 'derives a type from a value'),
    (source.has(ts.isIndexedAccessTypeNode) ||
      source.has(ts.isTypeOperatorNode, ({ operator }) => operator === KeyOfKeyword)) &&
      trait('type-lookup', habit, 'looks types up by key'),
    source.has(ts.isAsExpression, ({ type }) => ts.isConstTypeReference(type)) &&
      trait('as-const', habit, 'fixes its data with `as const`'),
    source.has(ts.isSatisfiesExpression) &&
      trait('satisfies', detail, 'checks a value with `satisfies`'),
    source.has(ts.isEnumDeclaration) && trait('enum', habit, 'names its cases in an `enum`'),
    source.has(ts.isUnionTypeNode, ({ types }) => types.filter(isWord).length >= 2) &&
      trait('literal-union', habit, 'names its cases in a union of strings'),
  ])
}
