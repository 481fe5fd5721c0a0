import { applyEdit, isEdit, parseEdit } from '../../src/track/edit'

const CODE = 'one\ntwo\n\nthree\ntwo\n'
const HEAD = 'What is wrong.\n--- iterations/1-first.ts\n'
const edited = (diff: string) => applyEdit('m.diff', parseEdit('m.diff', diff), CODE)

it.each([
  ['a changed line', `${HEAD}@@\n-one\n+1\n`, '1\ntwo\n\nthree\ntwo\n'],
  ['two hunks', `${HEAD}@@\n one\n-two\n@@\n three\n+four\n`, 'one\n\nthree\nfour\ntwo\n'],
  ['an empty line that lost its space', `${HEAD}@@\n-two\n\n-three\n`, 'one\n\ntwo\n'],
  [
    'what git writes',
    'diff --git a/x b/y\nindex 1..2\n--- a/iterations/1-first.ts\n+++ b/wrong.ts\n@@ -1,2 +1,2 @@\n-one\n+1\n two\n\\ No newline at end of file\n',
    '1\ntwo\n\nthree\ntwo\n',
  ],
])('applies %s', (_, diff, result) => {
  expect(parseEdit('m.diff', diff).reference).toBe('1-first.ts')
  expect(edited(diff)).toBe(result)
})

it.each([
  ['@@\n-one\n', 'does not name a reference'],
  [HEAD, 'changes nothing'],
  [`${HEAD}@@\none\n`, 'm.diff:4 is inside a change'],
  [`${HEAD}@@\n-four\n`, 'm.diff:3 does not fit'],
  [`${HEAD}@@\n-  one\n`, 'the line "  one"'],
  [`${HEAD}@@\n-three\n-one\n`, 'in this order'],
  [`${HEAD}@@\n-two\n`, 'more than one place'],
  [`${HEAD}@@\n+anywhere\n`, 'more than one place'],
])('explains what is wrong with %j', (diff, words) => {
  expect(() => edited(diff)).toThrow(words)
})

it('knows an edit by its extension, in any letter case', () => {
  expect(['a.diff', 'a.DIFF', 'diff.ts'].map(isEdit)).toEqual([true, true, false])
})
