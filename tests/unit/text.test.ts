import fc from 'fast-check'
import { markdown } from '../../src/terminal/markdown'
import { describeCounterexample } from '../../src/runner/counterexample'
import { clip, plain, widthOf, wrap } from '../../src/terminal/text'
import { literal } from '../../src/track/literal'

fc.configureGlobal({ seed: 1, numRuns: 200 })

describe('text for a terminal', () => {
  it('shows control characters instead of obeying them', () => {
    expect(plain('a\x1b]0;title\x07\x9b2J\rb\r\nc')).toBe(
      'a\\u001b]0;title\\u0007\\u009b2J\\u000db\nc',
    )
  })

  it('wraps within the width, and loses nothing but spaces', () => {
    const text = fc.string({
      unit: fc.constantFrom('a', 'word', ' ', '\n', 'é', '語'),
      size: 'large',
    })
    fc.assert(
      fc.property(text, fc.integer({ min: 20, max: 80 }), (original, width) => {
        const wrapped = wrap(original, width)
        expect(Math.max(...wrapped.split('\n').map(widthOf))).toBeLessThanOrEqual(width)
        expect(wrapped.replace(/\s/g, '')).toBe(original.replace(/\s/g, ''))
      }),
    )
  })

  it('clips by what is seen', () => {
    expect(clip('語語語語', 5)).toBe('語語…')
    expect(clip('\x1b[31mfits\x1b[39m', 4)).toBe('\x1b[31mfits\x1b[39m')
  })
})

it('writes any data as code that gives it back', () => {
  const data = fc.anything({
    key: fc.string({ maxLength: 5 }),
    withBigInt: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    stringUnit: 'binary',
  })
  fc.assert(
    fc.property(data, (value) => {
      expect(eval(`(${literal(value)})`)).toEqual(value)
    }),
  )
})

it("names a property's smallest input", () => {
  expect(describeCounterexample('["a,b",[1,2],{"x":1}]', ['text', 'list', 'point'])).toBe(
    'Smallest input that fails: text = "a,b", list = [1, 2], point = {"x": 1}',
  )
})

it('lays out underlined headings, quotations and HTML in Markdown', () => {
  expect(markdown('Title\n==\n\n > quoted\n\n<div>\n*as typed*</div>', 40)).toBe(
    'Title\n\n│ quoted\n\n<div>\n*as typed*</div>',
  )
})
