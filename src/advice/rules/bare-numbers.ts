import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import type { OptionsOf } from '../catalogue'
import { type Note, noteAt, type Reading, type Rule } from './rule'
import { constantOf } from './values'

/** The widest expression around a number that is still a constant: `24 * 60` around `24`. */
function constantAround(node: TSESTree.Node, reading: Reading): TSESTree.Node {
  const { parent } = node
  const isWrapper = parent?.type.startsWith('TS') || parent?.type.endsWith('aryExpression')
  return parent && isWrapper && constantOf(parent, reading) !== undefined
    ? constantAround(parent, reading)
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
    default:
      return false
  }
}

export const bareNumbers: Rule<OptionsOf<'bare-numbers'>> = ({ names, minCount }) => {
  const notes: Note[] = []
  return {
    listen: (reading) => ({
      Literal(node) {
        if (typeof node.value !== 'number' && typeof node.value !== 'bigint') return
        const name = names[String(node.value)]
        if (name === undefined || isNamed(constantAround(node, reading))) return
        const message =
          `A reader has to work out what this ${node.raw} stands for. ` +
          `A constant such as \`${name}\` says it, and a slip in a name will not compile.`
        notes.push(noteAt(reading, node, message))
      },
    }),
    notes: () => (notes.length >= minCount ? notes : []),
  }
}
