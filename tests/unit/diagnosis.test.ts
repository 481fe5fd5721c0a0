import path from 'node:path'
import { failuresOf } from '../../src/help/failures'
import { knownFailuresText, readKnownFailures } from '../../src/help/known-failures'
import { matchOf } from '../../src/help/match'
import { readTrack } from '../../src/track/track'
import { PROJECT, projectText } from '../support/workspace'

const gave = (answers: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(answers).map(([test, answer]) => [test, { answer: `gave ${answer}` }]),
  )

const match = (
  solution: Record<string, string>,
  mistake: Record<string, string>,
  unknown: string[] = [],
) =>
  matchOf(
    { failures: gave(solution), unknown: new Set(unknown), specText: "'X' 'X' 'X' 'O' 'O' 'O'" },
    gave(mistake),
  )

describe('a match', () => {
  it('needs the same wrong answers, and not only the same tests', () => {
    expect(match({ 'a > 1': '7' }, { 'a > 1': '7' })).toBe('exact')
    expect(match({ 'a > 1': '8' }, { 'a > 1': '7' })).toBeUndefined()
  })

  it('is none if the solution passes a test that the mistake fails', () => {
    expect(match({ 'a > 1': 'false' }, { 'a > 1': 'false', 'b > 1': 'false' })).toBeUndefined()
  })

  it('takes no common answer as proof when a test beside it fails too, or is unknown', () => {
    expect(match({ 'a > 1': 'false', 'a > 2': 'false' }, { 'a > 1': 'false' })).toBeUndefined()
    expect(match({ 'a > 1': 'false' }, { 'a > 1': 'false' }, ['a > 2'])).toBeUndefined()
    const winners = { 'a > 1': '"X"', 'a > 2': '"O"' }
    expect(match({ ...winners, 'a > 3': '"X"' }, winners)).toBeUndefined()
  })

  it('allows another fault in a later group, or anywhere once two rare answers agree', () => {
    expect(match({ 'a > 1': 'false', 'b > 1': '3' }, { 'a > 1': 'false' })).toBe('among-others')
    const rare = { 'a > 1': '17', 'a > 2': '23' }
    expect(match({ ...rare, 'a > 3': '5' }, rare)).toBe('among-others')
  })

  it('allows other answers in later groups only after a rare answer', () => {
    expect(match({ 'a > 1': '17', 'b > 1': '3' }, { 'a > 1': '17', 'b > 1': '4' })).toBe('so-far')
    expect(match({ 'a > 1': '17' }, { 'a > 1': '17', 'b > 1': '4' })).toBeUndefined()
    expect(match({ 'a > 1': '0', 'b > 1': '3' }, { 'a > 1': '0', 'b > 1': '4' })).toBeUndefined()
  })

  it('must explain the first failure', () => {
    const rare = { 'b > 1': '17', 'b > 2': '23' }
    expect(match({ 'a > 1': '5', ...rare }, rare)).toBeUndefined()
  })
})

it.each([
  ["TypeError: Cannot read properties of undefined (reading 'next')", 'threw TypeError'],
  ['FullError: my own words', 'threw Error'],
  ['Error:', 'threw Error'],
  ['Error: Syntax error', 'threw Error: Syntax error'],
  ['expect(received).toBe(expected)\n\nExpected: "a b"\nReceived: "a  b"', 'gave "a  b"'],
  [
    'expect(received).toThrow(expected)\n\nExpected substring: "x"\nReceived message: "mine"\n\n > 5 | throw mine',
    'threw Error',
  ],
  [
    'expect(received).toEqual(expected)\n\n- Expected  - 1\n+ Received  + 1\n\n  Array [\n-   1,\n+   2,\n  ]',
    'gave Array [ 2, ]',
  ],
])("keeps nothing of the author's own in %j", (message, answer) => {
  const verdict = { tests: [{ name: 'a', status: 'fail', message }] }
  expect(failuresOf(verdict as never, "toThrow('Syntax error')").a.answer).toBe(answer)
})

it('ships no exercise without parts', () => {
  expect(readTrack().exercises.filter(({ parts }) => parts.length < 2)).toEqual([])
})

it('reads and writes format 1 of failures.json', () => {
  const folder = path.join('tests', 'fixtures', 'formats', 'failures-1')
  const known = readKnownFailures({ folder: path.join(PROJECT, folder) } as never)
  expect(knownFailuresText(known)).toBe(projectText(folder, 'mistakes', 'failures.json'))
})
