// Code that gets less from the type checker than it could.
import type { TSESTree } from '@typescript-eslint/utils'
import type { LibraryRule } from './all'

/** In `T extends (...args: any[]) => any`, no value gets the type, and `unknown` would not do. */
function isInBound(node: TSESTree.Node | undefined): boolean {
  const parent = node?.parent as { constraint?: unknown; extendsType?: unknown } | undefined
  if (!node || !parent) return false
  return parent.constraint === node || parent.extendsType === node || isInBound(node.parent)
}

export const TYPE_RULES: readonly LibraryRule[] = [
  {
    id: 'silenced-compiler',
    grade: 'actionable',
    from: 'ts/ban-ts-comment',
    needs: /@ts-/,
    message:
      'This comment hides a type error, and the cause is still there. Take it out and read what the compiler says: it is often right.',
  },
  {
    id: 'explicit-any',
    grade: 'actionable',
    from: 'ts/no-explicit-any',
    needs: /\bany\b/,
    message: ({ node }) =>
      isInBound(node)
        ? undefined
        : '`any` switches off the type checker for this value and all that comes from it. Can you name the real type? If it could be anything, `unknown` makes you check before you use it.',
  },
  {
    id: 'wrapper-type',
    grade: 'actionable',
    from: 'ts/no-wrapper-object-types',
    needs: /\b(Number|String|Boolean|BigInt|Symbol|Object)\b(?![.(])/,
    message: ({ data }) =>
      `\`${data?.typeName}\` with a capital is the type of a wrapper object, and lets in more than you want. The everyday type is \`${data?.preferred}\`.`,
  },
  {
    id: 'wrapper-object',
    grade: 'actionable',
    from: 'no-new-wrappers',
    needs: /\bnew\s+(Number|String|Boolean)\b/,
    message: ({ data }) =>
      `\`new ${data?.fn}(…)\` makes an object, which is never \`===\` to a plain value. Leave out \`new\`.`,
  },
  {
    id: 'loose-function-type',
    grade: 'actionable',
    from: 'ts/no-unsafe-function-type',
    needs: /\bFunction\b/,
    message: ({ node }) =>
      isInBound(node)
        ? undefined
        : '`Function` takes any arguments and returns `any`, so no call is checked. Spell out the signature, as in `(value: number) => string`.',
  },
  {
    id: 'throws-non-error',
    grade: 'actionable',
    from: 'ts/only-throw-error',
    needs: /\bthrow\b(?!\s+new\s+(Range|Type)?Error\b)/,
    message:
      'Only an `Error` carries a stack trace, and whoever catches this will look for its `message`. Throw `new Error(…)`.',
  },
  {
    id: 'needless-cast',
    grade: 'informative',
    from: 'ts/no-unnecessary-type-assertion',
    needs: /\bas\s(?!const\b)/,
    // `items[0]!` and `items[0] as Item` are needed under stricter options than ours.
    message: ({ node, messageId }, { sourceCode }) =>
      messageId !== 'unnecessaryAssertion' || /!$|\]\s+as\b/.test(sourceCode.getText(node))
        ? undefined
        : 'The compiler knows this type already. Without the cast, it can still warn you if that ever changes.',
  },
]
