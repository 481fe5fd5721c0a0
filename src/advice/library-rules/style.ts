import { AST_NODE_TYPES as Syntax } from '@typescript-eslint/utils'
// Code that works, and that an experienced programmer would write another way.
import type { LibraryRule } from './all'

const RUNS_TEXT =
  'This runs text as code, so whoever writes the input can make your program do anything. Can you work out the answer from the parts of the text?'

export const STYLE_RULES: readonly LibraryRule[] = [
  { id: 'eval', grade: 'actionable', from: 'no-eval', needs: /\beval\b/, message: RUNS_TEXT },
  {
    id: 'eval',
    grade: 'actionable',
    from: 'no-new-func',
    needs: /\bFunction\b/,
    message: RUNS_TEXT,
  },
  {
    id: 'changes-built-in',
    grade: 'actionable',
    from: 'no-extend-native',
    needs: /\bprototype\b/,
    message: ({ data }) =>
      `This changes every \`${data?.builtin}\` in the program, also in code that is not yours. A plain function does the same job and surprises nobody.`,
  },
  {
    id: 'loose-equality',
    grade: 'actionable',
    from: 'eqeqeq',
    options: ['always', { null: 'ignore' }],
    message: ({ data }) =>
      `\`${data?.actualOperator}\` converts its sides before it compares them, so that \`'' == 0\` is true. With \`${data?.expectedOperator}\` there are no such rules to remember.`,
  },
  {
    id: 'var',
    grade: 'actionable',
    from: 'no-var',
    needs: /\bvar\b/,
    message:
      'A `var` is visible in the whole function, even before its line and outside its block. Use `const`, or `let` if it has to change.',
  },
  {
    id: 'unused-name',
    grade: 'actionable',
    from: 'ts/no-unused-vars',
    // Parameters are left alone, because the exercise chose most of them.
    options: [
      { args: 'none', caughtErrors: 'none', varsIgnorePattern: '^_', ignoreRestSiblings: true },
    ],
    message: ({ messageId, data, node }) =>
      messageId === 'unusedVar' && !node?.parent?.type.endsWith('TypeParameter')
        ? `Nothing uses \`${data?.varName}\`. If it is left over from an earlier try, take it out, so that nobody hunts for its purpose.`
        : undefined,
  },
  {
    id: 'unused-name',
    grade: 'actionable',
    from: 'ts/no-unused-private-class-members',
    needs: /\bprivate\b|#/,
    message: ({ data, node }, { sourceCode }) => {
      const name = data?.classMemberName ?? ''
      // The rule misses a use through another instance, as in `make().name`.
      const isReadElsewhere = sourceCode.text
        .split(`.${name}`)
        .slice(0, -1)
        .some((before) => !before.endsWith('this'))
      if (isReadElsewhere) return undefined
      const isParameter = [node?.parent, node?.parent?.parent].some(
        (each) => each?.type === Syntax.TSParameterProperty,
      )
      return isParameter
        ? `\`private\` makes \`${name}\` a field as well as a parameter, and nothing reads that field. A plain parameter is enough.`
        : `\`${name}\` is private, and nothing in the class reads it. Can it go?`
    },
  },
  {
    id: 'overwritten-value',
    grade: 'actionable',
    from: 'no-useless-assignment',
    message: ({ node }) => {
      // `let text = ''` before an `if` that sets it costs nothing, and misleads nobody.
      const isFirstValue = node?.parent !== undefined && 'init' in node.parent
      return isFirstValue
        ? undefined
        : 'The value that is stored here is never read: it is replaced first, or the function ends. Did you mean to use it?'
    },
  },
  {
    id: 'could-be-const',
    grade: 'actionable',
    from: 'prefer-const',
    options: [{ destructuring: 'all', ignoreReadBeforeAssign: true }],
    needs: /\blet\b/,
    message: ({ data }) =>
      `\`${data?.name}\` is only set once. Declare it with \`const\`, and a reader need not watch for it to change.`,
  },
  {
    id: 'swallowed-error',
    grade: 'actionable',
    from: 'no-empty',
    needs: /\bcatch\b/,
    message: ({ node }) =>
      node?.parent && 'param' in node.parent
        ? 'An empty `catch` hides every error, also those that you did not expect. Handle it, or say in a comment why it is safe to ignore.'
        : undefined,
  },
  {
    id: 'left-over-debugging',
    grade: 'informative',
    from: 'no-console',
    needs: /\bconsole\b/,
    message: 'Is this left over from debugging? It prints for everyone who calls your code.',
  },
  {
    id: 'left-over-debugging',
    grade: 'informative',
    from: 'no-debugger',
    needs: /\bdebugger\b/,
    message:
      'Is this left over from debugging? It stops the program for anyone with a debugger open.',
  },
  {
    id: 'deep-nesting',
    grade: 'informative',
    from: 'max-depth',
    options: [4],
    message: ({ data }) =>
      `A reader has to keep ${data?.depth} nested blocks in mind here. An early \`return\`, or a well-named function for the inner part, would flatten it.`,
  },
  {
    id: 'needless-index',
    grade: 'informative',
    from: 'ts/prefer-for-of',
    needs: /\bfor\s*\(.*;/s,
    message:
      'The index is only used to fetch each item. `for (const item of items)` does that, with no bounds to get wrong.',
  },
  {
    id: 'could-be-includes',
    grade: 'informative',
    from: 'ts/prefer-includes',
    needs: /\bindexOf\b/,
    message: ({ messageId }) =>
      messageId === 'preferIncludes'
        ? 'You only ask whether it is there, not where. `includes` says just that.'
        : undefined,
  },
]
