// Code that does not do what it seems to.
import type { TSESTree } from '@typescript-eslint/utils'
import type { LibraryRule } from './all'

const PROMISES = /\b(async|await|Promise|then)\b/
const REPEATED =
  'An earlier branch already takes this case, so this one never runs. Which case did you mean?'

export const BUG_RULES: readonly LibraryRule[] = [
  {
    id: 'numbers-sorted-as-text',
    grade: 'actionable',
    from: 'ts/require-array-sort-compare',
    needs: /sort/i,
    message: ({ node }, { checker, typeOf }) => {
      const element = typeOf(node as TSESTree.Node).getNumberIndexType()
      const name = element && checker.typeToString(checker.getBaseTypeOfLiteralType(element))
      return name === 'number' || name === 'bigint'
        ? 'With no function to compare by, numbers are sorted as text, so 10 comes before 9. Say which order you want, as in `sort((a, b) => a - b)`.'
        : undefined
    },
  },
  {
    id: 'compared-with-nan',
    grade: 'essential',
    from: 'use-isnan',
    needs: /NaN/,
    message:
      '`NaN` is not equal to anything, not even to itself, so this test always comes out the same way. Ask `Number.isNaN(value)`.',
  },
  {
    id: 'repeated-condition',
    grade: 'essential',
    from: 'no-dupe-else-if',
    needs: /\belse\b/,
    message: REPEATED,
  },
  {
    id: 'repeated-condition',
    grade: 'essential',
    from: 'no-duplicate-case',
    needs: /\bswitch\b/,
    message: REPEATED,
  },
  {
    id: 'loop-runs-away',
    grade: 'essential',
    from: 'for-direction',
    needs: /\bfor\b/,
    message:
      'The counter moves away from the limit, so the condition will never end this loop. Should it count the other way?',
  },
  {
    id: 'promise-not-awaited',
    grade: 'essential',
    from: 'ts/no-misused-promises',
    options: [{ checksVoidReturn: false }],
    needs: PROMISES,
    message:
      'This is a promise, not the value that it will bring, and a promise always counts as true. `await` it first.',
  },
  {
    id: 'floating-promise',
    grade: 'actionable',
    from: 'ts/no-floating-promises',
    needs: PROMISES,
    message:
      'Nothing waits for this promise, so the code runs on without it and nobody catches its failure. `await` it, return it, or give it a `catch`.',
  },
  {
    id: 'async-executor',
    grade: 'actionable',
    from: 'no-async-promise-executor',
    needs: /\basync\b/,
    message:
      'If this `async` function throws, the promise around it never settles. An `async` function makes a promise already: can you do without `new Promise`?',
  },
  {
    id: 'jump-in-finally',
    grade: 'actionable',
    from: 'no-unsafe-finally',
    needs: /\bfinally\b/,
    message:
      'Leaving a `finally` block like this throws away whatever the `try` returned or threw. Keep `finally` for cleaning up.',
  },
  {
    id: 'assignment-as-condition',
    grade: 'actionable',
    from: 'no-cond-assign',
    message:
      'One `=` assigns, and `===` compares. If you did mean to assign, a line of its own spares the reader the doubt.',
  },
  {
    id: 'constant-condition',
    grade: 'actionable',
    from: 'no-constant-binary-expression',
    message:
      'This comes out the same way whatever the input is. Check the brackets, and remember that `===` never looks inside an array or an object.',
  },
  {
    id: 'compared-with-negative-zero',
    grade: 'actionable',
    from: 'no-compare-neg-zero',
    needs: /-\s*0/,
    message:
      'Comparisons cannot tell `-0` from `0`, so this holds for both or for neither. `Object.is(value, -0)` can tell them apart.',
  },
  {
    id: 'case-falls-through',
    grade: 'actionable',
    from: 'no-fallthrough',
    options: [{ allowEmptyCase: true }],
    needs: /\bswitch\b/,
    message:
      'The case above can run on into this one. End it with `break` or `return`, or write `// falls through` if you mean it.',
  },
  {
    id: 'callback-returns-nothing',
    grade: 'actionable',
    from: 'array-callback-return',
    message: ({ messageId, data }) =>
      messageId === 'expectedInside'
        ? `\`${data?.arrayMethodName?.split('.').at(-1)}\` uses what its callback returns, and this one returns nothing. A body in braces needs a \`return\`. If you only want to visit each item, use \`for…of\`.`
        : undefined,
  },
  {
    id: 'for-in-over-array',
    grade: 'actionable',
    from: 'ts/no-for-in-array',
    needs: /\bfor\b.*\bin\b/s,
    message:
      "`for…in` gives an array's indexes as strings, so `index + 1` is `'01'`. `for…of` gives the items, and `entries()` gives both.",
  },
  {
    id: 'delete-leaves-hole',
    grade: 'actionable',
    from: 'ts/no-array-delete',
    needs: /\bdelete\b/,
    message:
      '`delete` leaves a hole in an array, which keeps its length. To take an item out, use `splice` or `filter`.',
  },
  {
    id: 'number-loses-digits',
    grade: 'actionable',
    from: 'no-loss-of-precision',
    needs: /[\da-f_.]{14}/i,
    message:
      'A `number` holds about 16 digits, so this one is rounded before it is used. A `bigint`, written with an `n` at the end, holds any whole number.',
  },
  {
    id: 'unreachable-code',
    grade: 'actionable',
    from: 'no-unreachable',
    message:
      'This can never run, because the code before it always leaves first. Move it up, or take it out.',
  },
]
