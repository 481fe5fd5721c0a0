import { AST_NODE_TYPES as Syntax } from '@typescript-eslint/utils'
import { fieldsOf } from './field-writes'
import { localRule } from './rule'
import { isOfKind } from './type-kinds'

const PRIMITIVES = ['number', 'bigint', 'string', 'boolean'] as const

export const immutableClass = localRule((report, context) => ({
  ClassBody(body) {
    const { checker, toTypeScript } = context
    const fields = fieldsOf(body, context).filter(({ isStatic }) => !isStatic)
    // A read-only field can still hold an array or a `Date` that changes.
    const isFixed = fields.every(({ node }) => {
      const type = checker.getTypeAtLocation(toTypeScript(node))
      const isClosed =
        PRIMITIVES.some((kind) => isOfKind(type, kind, checker)) ||
        /^readonly /i.test(checker.typeToString(type).replace(/^Readonly(Set|Map)/, 'readonly '))
      return node.readonly && isClosed
    })
    const hasOwnValue = fields.some(
      ({ node }) => node.type === Syntax.TSParameterProperty || node.value === null,
    )
    if (!isFixed || !hasOwnValue || body.parent.superClass !== null) return
    report(
      body.parent,
      'Every field is read-only, so an object stays as it was made. ' +
        'Callers can keep one and share it, and it will never change behind their backs.',
    )
  },
}))
