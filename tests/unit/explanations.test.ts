import { CATALOGUE } from '../../src/advice/catalogue'
import { lint } from '../../src/advice/lint'
import { settingsOf } from '../../src/advice/settings'
import { readTopics, topicId } from '../../src/help/topics'
import { check } from '../../src/runner/checker/check'
import { EXPLAINERS } from '../../src/runner/checker/explain/explain'
import { jobFor } from '../../src/runner/job'
import { ERROR_LESSONS } from '../../src/track/error-lessons'
import { examplesIn, textOf } from '../../src/track/examples'
import { FINDING_IDS } from '../../src/track/metadata'
import { findExercise } from '../../src/track/track'
import { specOf, targetOf } from '../support/targets'

const topicsOf = (kind: string) => readTopics().filter((topic) => topic.kind === kind)
const blocksOf = ({ text }) => examplesIn(text).map(textOf)

function errorsIn(code: string, specText = '') {
  const spec = specOf(specText)
  const { syntaxErrors, typeErrors } = check(jobFor(spec, targetOf(spec, code).code))
  return [...syntaxErrors, ...typeErrors]
}

describe('compiler errors', () => {
  it.each(topicsOf('compiler-error'))('$id: the example fails, and the fix compiles', (topic) => {
    const [wrong, fixed, ...others] = blocksOf(topic)
    const error = errorsIn(wrong).find(({ code }) => `TS${code}` === topic.id)
    expect(wrong.split('\n')[error.line - 1]).toMatch(/\/\/ Error/)
    expect([errorsIn(fixed), others]).toEqual([[], []])
    // The message for this one is ours already.
    if (error.code === 2578) return
    expect(error.explanation).toMatch(/^\S.*\.$/)
    // That word, outside code, would be a name that was not found.
    expect(error.explanation.replace(/`.*?`/g, '')).not.toContain('undefined')
  })

  it('has the longer form of every short one, and names only lessons that exist', () => {
    const ids = topicsOf('compiler-error').map(({ id }) => id)
    const codes = [...Object.keys(EXPLAINERS), ...Object.values(ERROR_LESSONS).flat()]
    expect(codes.filter((code) => !ids.includes(`TS${code}`))).toEqual([])
    for (const slug of Object.keys(ERROR_LESSONS)) expect(findExercise(slug).kind).toBe('concept')
  })

  it.each([
    [
      "let total = 0; total = '1'",
      '`total` needs a value of the type `number`, but this one has the type `string`. `Number(text)`',
    ],
    [
      'function first(xs: number[]): number { return xs.at(0) }',
      /^The result of `first` must .* Check for `undefined` first/,
    ],
    [
      'const twice = (n: number) => n; twice(String(1))',
      '`twice` takes the type `number` here, but `String(1)` has',
    ],
    [
      'const pad = (n: number) => n; pad(1, Number(2))',
      '`pad` takes 1 argument, but this call has 2.',
    ],
    [
      'const pad = (n: number, to = 2) => n + to; String(pad())',
      '`pad` takes 1 to 2 arguments, but this call has 0.',
    ],
    [
      'class Bell { ring() { this.count = 1 } }',
      /^`Bell` declares no member `count`.* The lesson `tuples`/,
    ],
    [
      'const f = (id: string | number) => id.trim()',
      '`id` is one of several types, and not all of them have `trim`.',
    ],
    [
      'const m = new Map<string, number[]>(); m.get("a").push(1)',
      '`m.get("a")` may be `undefined`.',
    ],
    [
      'const prices = { tea: 1 }; const f = (drink: string) => prices[drink]',
      '`drink` has the type `string`, so the compiler cannot tell that it is a key of `prices`.',
    ],
    ['try { /**/ } catch (problem) { problem.message }', '`problem` could be any value'],
    ['const half = (size) => size / 2', 'as in `size: number`'],
  ])('uses the names in %s', (code, expected) => {
    expect(errorsIn(`${code}\nexport {}`)[0].explanation).toMatch(expected)
  })

  it('does not tell the learner to change a line of the spec', () => {
    const [{ explanation }] = errorsIn(
      'export const f = () => 1',
      "import { f } from './solution'\nf(1)",
    )
    expect(explanation).toContain(
      '`f` takes 0 arguments, but this call has 1. This line is in the tests',
    )
    expect(explanation).not.toContain('Change the call')
  })

  it('takes a code as an editor shows it', () => {
    expect(['2322', 'ts2322', 'ts(2322)', 'reprise/var'].map(topicId)).toEqual([
      'TS2322',
      'TS2322',
      'TS2322',
      'var',
    ])
  })
})

describe('advice and findings', () => {
  const advice = {
    'wrapping-loop': { periods: [24, 60] },
    'scattered-wrapping': { periods: [24, 60] },
    'bare-numbers': { names: { 60: 'MINUTES_PER_HOUR' } },
  }

  it.each([...CATALOGUE.keys()])('%s: the example gets it, and the other does not', (id) => {
    const settings = settingsOf({ advice: { [id]: advice[id] ?? true } } as never).filter(
      (each) => each.id === id,
    )
    const blocks = blocksOf(topicsOf('advice').find((topic) => topic.id === id))
    const getsIt = (code: string) =>
      lint({ entry: 'a.ts', files: { 'a.ts': code } }, settings).some(({ rule }) => rule === id)
    expect(blocks.map(getsIt)).toEqual([true, false])
    expect(blocks.flatMap((code) => errorsIn(code))).toEqual([])
  })

  it.each(FINDING_IDS)('%s has two examples that compile', (id) => {
    const blocks = blocksOf(topicsOf('finding').find((topic) => topic.id === id))
    expect(blocks.map((code) => errorsIn(code))).toEqual([[], []])
  })
})
