import ts from 'typescript'
import { isFunctionWithBody } from './syntax'

/** A field with neither a type nor a value gets its type from the constructor. */
const isInferred = (member: ts.ClassElement): boolean =>
  ts.isPropertyDeclaration(member) && member.type === undefined && member.initializer === undefined

function hasDeclaredType(node: ts.SignatureDeclaration): boolean {
  if (ts.isConstructorDeclaration(node)) return !node.parent.members.some(isInferred)
  return node.type !== undefined
}

/**
 * The text of a file, less each function body that no other file's types can depend on. Two files
 * with the same result look the same to a spec. A declaration file would not do: it leaves out the
 * types of private fields, and those decide what a generic class can be assigned to.
 */
export function withoutBodies(source: ts.SourceFile): string {
  const bodies: ts.Node[] = []
  // An assignment in any body can undo the narrowing of a variable outside it.
  let hasVariable = false
  const visit = (node: ts.Node): void => {
    if (ts.isVariableDeclarationList(node)) hasVariable ||= !(node.flags & ts.NodeFlags.Const)
    if (!ts.isFunctionLike(node)) return ts.forEachChild(node, visit)
    if (isFunctionWithBody(node) && hasDeclaredType(node)) bodies.push(node.body)
  }
  visit(source)
  if (hasVariable) return source.text
  return bodies.reduceRight(
    (text, { pos, end }) => `${text.slice(0, pos)} {}${text.slice(end)}`,
    source.text,
  )
}
