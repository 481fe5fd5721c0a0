import { AST_NODE_TYPES as Syntax, type TSESTree } from '@typescript-eslint/utils'
import { localRule } from './rule'
import { isOfKind } from './type-kinds'

type Node = TSESTree.Node

/** The `true` or `false` that this is, or that it does nothing but return. */
function answerOf(node: Node | null | undefined): boolean | undefined {
  if (node?.type === Syntax.BlockStatement && node.body.length === 1) return answerOf(node.body[0])
  if (node?.type === Syntax.ReturnStatement) return answerOf(node.argument)
  return node?.type === Syntax.Literal && typeof node.value === 'boolean' ? node.value : undefined
}

export const booleanBranches = localRule((report, { typeOf, checker }) => ({
  'IfStatement, ConditionalExpression'(
    node: TSESTree.IfStatement | TSESTree.ConditionalExpression,
  ) {
    const { parent, test } = node
    const siblings: readonly Node[] = parent.type === Syntax.BlockStatement ? parent.body : []
    const index = siblings.indexOf(node)
    // The last of a row of tests reads best in the same form as the others.
    const isInARow =
      parent.type === Syntax.IfStatement || siblings[index - 1]?.type === Syntax.IfStatement
    const [yes, no] = [node.consequent, node.alternate ?? siblings[index + 1]].map(answerOf)
    if (isInARow || yes === undefined || no !== !yes) return
    if (!isOfKind(typeOf(test), 'boolean', checker)) return
    const how = yes ? 'as it is' : 'with a `!` in front'
    report(
      node,
      `The condition is already \`true\` or \`false\`. You can use it ${how}, with no branches.`,
    )
  },
}))
