import { AST_NODE_TYPES as Syntax } from '@typescript-eslint/utils'
import { excerpt, localRule } from './rule'

export const errorNotThrown = localRule((report, context) => ({
  ExpressionStatement({ expression }) {
    const isNew = expression.type === Syntax.NewExpression
    // `Error('…')` makes an error even without `new`.
    const isBuiltInCall =
      expression.type === Syntax.CallExpression &&
      /^(Range|Type|Syntax)?Error$/.test(excerpt(context, expression.callee))
    if (!isNew && !isBuiltInCall) return
    const type = context.typeOf(expression)
    const isError = ['name', 'message', 'stack'].every((name) => type.getProperty(name))
    if (!isError) return
    report(
      expression,
      'This makes an error and never throws it, so the code goes on as if nothing were wrong. ' +
        'Put `throw` in front of it.',
    )
  },
}))
