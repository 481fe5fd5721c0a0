// The parts of the review page that need no browser.
import { testExcerpts } from '../../src/review/test-excerpt'
import { assertionIn } from '../../src/web/review/client/assertion'
import { filtered } from '../../src/web/review/client/filters'

describe('filters', () => {
  const solution = (author: string, exercise: string, days: number, result: object, more = {}) => {
    const since = new Date(Date.now() - days * 86_400_000).toISOString()
    return {
      author,
      exercise,
      note: '',
      updatedAt: since,
      waiting: { since },
      iterations: [result],
      ...more,
    }
  }
  const overview = {
    solutions: [
      solution('n10', 'clock', 40, { status: 'pass', claimed: true }),
      solution(
        'n9',
        'wordy',
        3,
        { status: 'pass' },
        { waiting: undefined, isApproved: true, unsent: 1 },
      ),
      solution('zoë', 'clock', 8, { status: 'fail' }),
      solution(
        'asker',
        'wordy',
        0,
        { status: 'error' },
        { waiting: { reason: 'message', since: new Date().toISOString() } },
      ),
    ],
    designs: { 'n10/clock': 'B', 'zoë/clock': 'A' },
  }

  it.each([
    ['', 'asker n10 zoë n9'],
    ['sort=learner', 'asker n9 n10 zoë'],
    ['sort=exercise', 'n10 zoë asker n9'],
    ['sort=verdict', 'asker zoë n10 n9'],
    ['sort=design', 'zoë n10 asker n9'],
    ['sort=oldest', 'n10 zoë n9 asker'],
    ['sort=newest', 'asker n9 zoë n10'],
    ['learner=n9', 'n9'],
    ['verdict=pass', 'n9'],
    ['verdict=not-run', 'n10'],
    ['design=A', 'zoë'],
    ['age=week', 'asker n9'],
    ['age=over-week&exercise=clock&q=ZOE', 'zoë'],
    ['state=unsent', 'n9'],
    ['state=question', 'asker'],
    ['sort=constructor&verdict=__proto__', 'asker n10 zoë n9'],
  ])('?%s', (query, expected) => {
    const found = filtered(overview as never, new URLSearchParams(query))
    expect(found.map(({ author }) => author).join(' ')).toBe(expected)
  })
})

describe("a test's lines", () => {
  const SPEC = `const GRID = [
  'a)',
]
const UNUSED = 1
describe('other', () => {
  const size = 9
})
describe('this', () => {
  const size = 2
  it('uses values', () =>
    expect(count(GRID, size)).toBe(1))
  for (const [text, answer] of [
    ['a', 1],
  ]) {
    it(text, () => {
      expect(count(text)).toBe(answer)
    })
  }
  it.each([
    [1, 2],
  ])('adds %i', (a, b) => {
    expect(a).toBe(b)
  })
})`
  const spansOf = (text: string, ...at: [number, number?]) =>
    testExcerpts(text, ...at).map(({ firstLine, text }) =>
      [firstLine, firstLine + text.split('\n').length - 1].join('-'),
    )

  it.each([
    ['the values that it names', 10, ['1-3', '9-9', '10-11']],
    ['the loop around it', 15, ['12-14', '15-17']],
    ['its table', 21, ['19-23']],
  ])('come with %s', (_, line, expected) => {
    expect(spansOf(SPEC, line)).toEqual(expected)
  })

  it('keep the failing line of a long test', () => {
    expect(spansOf(`it('long', () => {\n${'  step()\n'.repeat(100)}})`, 1, 80)).toEqual(['55-84'])
  })
})

describe("a failure's message", () => {
  it('gives the input, expected and actual', () => {
    const message =
      'Smallest input that fails: hour = -24\n\nexpect(received).toBe(expected)\n\nExpected: "00:00"\nReceived: "24:00"'
    expect(assertionIn(message)).toEqual({
      facts: [
        ['Input', 'hour = -24'],
        ['Expected', '"00:00"'],
        ['Actual', '"24:00"'],
      ],
      rest: '',
    })
  })

  it.each([
    'TypeError: no',
    'expect(received).toBe(expected)\n\nExpected: []\nReceived: serializes to the same string\nMore',
  ])('stays whole in any other form: %j', (message) => {
    expect(assertionIn(message)).toEqual({ facts: [], rest: message })
  })
})
