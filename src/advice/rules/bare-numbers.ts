import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import type { OptionsOf } from '../catalogue'
import { excerpt, type Note, noteAt, type RuleContext, type Rule } from './rule'
import { isFunction } from './syntax'
import { constantOf } from './values'

/** The widest expression around a number that is still a constant: `24 * 60` around `24`. */
function constantAround(node: TSESTree.Node, context: RuleContext): TSESTree.Node {
  const { parent } = node
  const isWrapper = parent?.type.startsWith('TS') || parent?.type.endsWith('aryExpression')
  return parent && isWrapper && constantOf(parent, context) !== undefined
    ? constantAround(parent, context)
    : node
}

/** Whether this is where the number gets its name, or is data in a table or a type. */
function isNamed(node: TSESTree.Node): boolean {
  switch (node.parent?.type) {
    case Syntax.VariableDeclarator:
    case Syntax.PropertyDefinition:
    case Syntax.Property:
    case Syntax.AssignmentPattern:
    case Syntax.ArrayExpression:
    case Syntax.TSEnumMember:
    case Syntax.TSLiteralType:
      return true
    // A getter or a function that gives nothing but the number.
    case Syntax.ReturnStatement:
      return (
        node.parent.parent.type === Syntax.BlockStatement &&
        node.parent.parent.body.length === 1 &&
        isFunction(node.parent.parent.parent)
      )
    default:
      return false
  }
}

export const bareNumbers: Rule<OptionsOf<'bare-numbers'>> = ({ names, minCount }) => {
  const notes: Note[] = []
  const seen = new Set<TSESTree.Node>()
  return {
    listen: (context) => ({
      Literal(node) {
        if (typeof node.value !== 'number' && typeof node.value !== 'bigint') return
        const whole = constantAround(node, context)
        // In `24 * 60`, it is the product that wants a name.
        const meant = [whole, node].find((each) => String(constantOf(each, context)) in names)
        if (meant === undefined || isNamed(whole) || seen.has(meant)) return
        seen.add(meant)
        const message =
          `A reader has to work out what \`${excerpt(context, meant)}\` stands for here. A constant such ` +
          `as \`${names[String(constantOf(meant, context))]}\` says it, and a slip in a name will not compile.`
        notes.push(noteAt(context, meant, message))
      },
    }),
    notes: () => (notes.length >= minCount ? notes : []),
  }
}
