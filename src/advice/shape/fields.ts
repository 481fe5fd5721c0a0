import ts from 'typescript'
import { isWritten } from '../writes'
import { findAll } from '../../runner/checker/syntax'
import type { ParsedCode } from './parsed-code'
import { bare, hasModifier, functionOf } from './syntax'

/** A field that is part of an object's state. */
export interface Field {
  readonly declaration: ts.PropertyDeclaration | ts.ParameterDeclaration
  readonly uses: readonly ts.Node[]
}

function baseOf(type: ts.ClassLikeDeclaration): ts.Expression | undefined {
  return type.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
    ?.expression
}

/** A class, and those of the candidate's classes that it extends. */
export function lineageOf(
  type: ts.ClassLikeDeclaration,
  source: ParsedCode,
): ts.ClassLikeDeclaration[] {
  const lineage = new Set([type])
  for (const each of lineage) {
    const base = baseOf(each)
    const declaration = base && source.declarationOf(base)
    if (declaration && ts.isClassLike(declaration)) lineage.add(declaration)
  }
  return [...lineage]
}

/** Every class but the errors. */
export function classesOf(source: ParsedCode): ts.ClassLikeDeclaration[] {
  const extendsError = (type: ts.ClassLikeDeclaration): boolean => {
    const base = baseOf(type)
    return base !== undefined && !source.declarationOf(base) && base.getText().endsWith('Error')
  }
  return source.all(ts.isClassLike).filter((type) => !lineageOf(type, source).some(extendsError))
}

/** The classes that the design is about, without their nodes, bases and other helpers. */
export function mainClassesOf(source: ParsedCode): ts.ClassLikeDeclaration[] {
  const classes = classesOf(source)
  const exported = classes.filter(
    (type) => source.exported.has(type) || source.exported.has(type.parent),
  )
  const offered = exported.length > 0 ? exported : classes
  const helps = (helper: ts.Node, type: ts.ClassLikeDeclaration): boolean =>
    helper !== type &&
    findAll(type, ts.isIdentifier).some((name) => source.declarationOf(name) === helper)
  const main = offered.filter(
    (helper) => offered.length === 1 || !offered.some((type) => helps(helper, type)),
  )
  return main.length > 0 ? main : offered
}

/** `this.x`, `other.x`, and the `x` of `const { x } = this`. */
function usesOf(name: string, source: ParsedCode, declaration: ts.Node): ts.Node[] {
  return source.nodes.filter((node) => {
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      if ((node.propertyName ?? node.name).getText() !== name) return false
      const property = source.checker.getTypeAtLocation(node.parent).getProperty(name)
      return property?.valueDeclaration === declaration
    }
    const isNamed = ts.isPropertyAccessExpression(node) && node.name.text === name
    return isNamed && source.declarationOf(node) === declaration
  })
}

export function isInConstructor(node: ts.Node): boolean {
  const member = ts.findAncestor(node, ({ parent }) => parent && ts.isClassLike(parent))
  return member !== undefined && ts.isConstructorDeclaration(member)
}

/** A number or a table that is written once is a constant, wherever it is kept. */
function isConstant({ declaration, uses }: Field): boolean {
  const { initializer } = declaration
  if (!initializer || ts.isParameter(declaration) || uses.some(isWritten)) return false
  const value = bare(initializer)
  if (ts.isNewExpression(value) || ts.isCallExpression(value)) return false
  const isFilledLater = uses.some(({ parent }) => isWritten(parent))
  if (ts.isArrayLiteralExpression(value)) return value.elements.length > 2 && !isFilledLater
  if (ts.isObjectLiteralExpression(value)) return value.properties.length > 0 && !isFilledLater
  return true
}

/** Leaves out methods, constants, and what only the constructor ever looks at. */
export function fieldsOf(type: ts.ClassLikeDeclaration, source: ParsedCode): Field[] {
  const isLookedAt = ({ declaration, uses }: Field): boolean =>
    uses.some((use) => !isInConstructor(use)) ||
    (ts.isPropertyDeclaration(declaration) &&
      !ts.isPrivateIdentifier(declaration.name) &&
      !hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier) &&
      uses.length > 0)
  return lineageOf(type, source)
    .flatMap(({ members }) => [...members])
    .flatMap((member): Field['declaration'][] => {
      if (ts.isPropertyDeclaration(member)) return [member]
      if (!ts.isConstructorDeclaration(member)) return []
      return member.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, member))
    })
    .filter((field) => !hasModifier(field, ts.ModifierFlags.Static) && !functionOf(field))
    .map((declaration) => ({
      declaration,
      uses: usesOf(declaration.name.getText(), source, declaration),
    }))
    .filter((field) => isLookedAt(field) && !isConstant(field))
}
