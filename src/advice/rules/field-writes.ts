import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import ts from 'typescript'
import { findAll } from '../../runner/checker/syntax'
import { isWritten } from '../writes'
import type { RuleContext } from './rule'

export type FieldNode = TSESTree.PropertyDefinition | TSESTree.TSParameterProperty

export interface Field {
  readonly node: FieldNode
  readonly name: string
  readonly isPrivate: boolean
  readonly isStatic: boolean
  /** It is given a value while its object is made, and never again in this file. */
  readonly isSetOnce: boolean
}

function fieldNodesOf({ body }: TSESTree.ClassBody): FieldNode[] {
  return body.flatMap((member): FieldNode[] => {
    if (member.type === Syntax.MethodDefinition) {
      return member.value.params.filter((each) => each.type === Syntax.TSParameterProperty)
    }
    const isData =
      member.type === Syntax.PropertyDefinition &&
      !member.computed &&
      !member.value?.type.endsWith('FunctionExpression')
    return isData ? [member] : []
  })
}

/** `Object.assign(this, …)` and `this[key] = …` may write any field. */
function writesAnyField(type: ts.Node): boolean {
  const isThis = (node?: ts.Node): boolean => node?.kind === ts.SyntaxKind.ThisKeyword
  return (
    findAll(type, ts.isElementAccessExpression).some(
      (each) => isThis(each.expression) && isWritten(each),
    ) ||
    findAll(type, ts.isCallExpression).some(
      (call) => call.expression.getText() === 'Object.assign' && isThis(call.arguments[0]),
    )
  )
}

/** The fields of a class that hold data, and not methods. */
export function fieldsOf(body: TSESTree.ClassBody, { toTypeScript }: RuleContext): Field[] {
  const type = toTypeScript(body.parent)
  // By name alone: a namesake in another class costs a piece of advice, where a miss would give a false one.
  const writes = findAll(type.getSourceFile(), ts.isPropertyAccessExpression).filter(isWritten)
  const isWhileMade = (write: ts.PropertyAccessExpression): boolean => {
    const around = ts.findAncestor(write, ts.isFunctionLike)
    const isOwn = write.expression.kind === ts.SyntaxKind.ThisKeyword
    return (
      isOwn && around !== undefined && ts.isConstructorDeclaration(around) && around.parent === type
    )
  }
  const isOpen = writesAnyField(type)

  return fieldNodesOf(body).map((node) => {
    const name = (toTypeScript(node) as ts.NamedDeclaration).name?.getText() ?? ''
    const own = writes.filter((write) => write.name.text === name)
    const hasValue =
      node.type === Syntax.TSParameterProperty || node.value !== null || own.length > 0
    return {
      node,
      name,
      isPrivate: node.accessibility === 'private' || name.startsWith('#'),
      isStatic: node.static,
      isSetOnce: hasValue && !isOpen && own.every(isWhileMade),
    }
  })
}
