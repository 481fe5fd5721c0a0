import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import { isScalar, label, measure, shorten } from './chars'

fc.configureGlobal({ seed: 1993, numRuns: 40 })

const FLAG = '\u{1f1f3}\u{1f1f4}'
const FAMILY = '\u{1f469}\u{200d}\u{1f469}\u{200d}\u{1f467}\u{200d}\u{1f466}'

// None of these joins its neighbour, so a message's counts are their sums.
const GRAPHEMES = ['a', ' ', 'é', 'α', '∞', '💕', 'e\u{301}', FLAG, FAMILY]
const message = fc.array(fc.constantFrom(...GRAPHEMES), { maxLength: 8 })

// An address writes each byte that is not plain as `%` and two digits.
const bytesOf = (text: string): number =>
  encodeURIComponent(text).replace(/%../g, '.').length

describe('1. label', () => {
  it('writes the code point in base 16', () => {
    expect(label('•')).toBe('U+2022')
  })

  it('uses capitals', () => {
    expect(label('∞')).toBe('U+221E')
  })

  it('fills up to four digits with zeros', () => {
    expect(label('α')).toBe('U+03B1')
    expect(label('a')).toBe('U+0061')
  })

  it('names a scalar of two units, and not its first half', () => {
    expect(label('💕')).toBe('U+1F495')
  })

  it('names the first scalar and the last', () => {
    expect(label('\u{0}')).toBe('U+0000')
    expect(label('\u{10ffff}')).toBe('U+10FFFF')
  })
})

describe('2. isScalar', () => {
  it('is true for a scalar of one unit', () => {
    expect(isScalar('a')).toBe(true)
    expect(isScalar('α')).toBe(true)
    expect(isScalar('∞')).toBe(true)
  })

  it('is true for a scalar of two units', () => {
    expect(isScalar('💕')).toBe(true)
  })

  it('is false for the empty string', () => {
    expect(isScalar('')).toBe(false)
  })

  it('is false for two scalars', () => {
    expect(isScalar('ab')).toBe(false)
    expect(isScalar('💕a')).toBe(false)
    expect(isScalar('a\n')).toBe(false)
  })

  it('is false for two scalars that look like one', () => {
    expect(isScalar('e\u{301}')).toBe(false)
    expect(isScalar(FLAG)).toBe(false)
  })

  it('is true for scalars that show nothing', () => {
    expect(isScalar(' ')).toBe(true)
    expect(isScalar('\n')).toBe(true)
    expect(isScalar('\u{0}')).toBe(true)
  })

  it('is false for a lone surrogate', () => {
    expect(isScalar('\ud800')).toBe(false)
    expect(isScalar('\ud83d')).toBe(false)
    expect(isScalar('\udc95')).toBe(false)
    expect(isScalar('\udfff')).toBe(false)
  })

  it('is false for the halves of a pair in the wrong order', () => {
    expect(isScalar('\udc95\ud83d')).toBe(false)
  })

  it('is true on both sides of the surrogates', () => {
    expect(isScalar('\u{d7ff}')).toBe(true)
    expect(isScalar('\u{e000}')).toBe(true)
    expect(isScalar('\u{fffd}')).toBe(true)
    expect(isScalar('\u{10000}')).toBe(true)
    expect(isScalar('\u{10ffff}')).toBe(true)
  })
})

describe('3. measure', () => {
  it('finds four equal counts in plain English', () => {
    const size = { graphemes: 4, scalars: 4, units: 4, bytes: 4 }
    expect(measure('over')).toEqual(size)
  })

  it('finds nothing in the empty string', () => {
    const size = { graphemes: 0, scalars: 0, units: 0, bytes: 0 }
    expect(measure('')).toEqual(size)
  })

  it('counts the bytes of UTF-8', () => {
    expect(measure('α').bytes).toBe(2)
    expect(measure('∞').bytes).toBe(3)
    expect(measure('💕').bytes).toBe(4)
  })

  it('counts two units as one scalar', () => {
    const size = { graphemes: 4, scalars: 4, units: 5, bytes: 10 }
    expect(measure('aα∞💕')).toEqual(size)
  })

  it('counts a letter and its accent as one grapheme', () => {
    const size = { graphemes: 1, scalars: 2, units: 2, bytes: 3 }
    expect(measure('e\u{301}')).toEqual(size)
  })

  it('tells two flags apart', () => {
    const size = { graphemes: 2, scalars: 4, units: 8, bytes: 16 }
    expect(measure(FLAG + FLAG)).toEqual(size)
  })

  it('counts a family as one grapheme', () => {
    const size = { graphemes: 1, scalars: 7, units: 11, bytes: 25 }
    expect(measure(FAMILY)).toEqual(size)
  })

  it('knows where each number of bytes ends', () => {
    expect(measure('\u{7f}').bytes).toBe(1)
    expect(measure('\u{80}').bytes).toBe(2)
    expect(measure('\u{7ff}').bytes).toBe(2)
    expect(measure('\u{800}').bytes).toBe(3)
    expect(measure('\u{ffff}').bytes).toBe(3)
    expect(measure('\u{10000}').bytes).toBe(4)
  })

  it('measures any message', () => {
    fc.assert(
      fc.property(message, (graphemes) => {
        const text = graphemes.join('')
        expect(measure(text)).toEqual({
          graphemes: graphemes.length,
          scalars: text.match(/./gu)?.length ?? 0,
          units: text.length,
          bytes: bytesOf(text),
        })
      }),
    )
  })
})

describe('4. shorten', () => {
  it('leaves a short message alone', () => {
    expect(shorten('on my way', 20)).toBe('on my way')
    expect(shorten('on my way', 10_000)).toBe('on my way')
    expect(shorten('', 20)).toBe('')
  })

  it('cuts the end off a long one', () => {
    expect(shorten('on my way', 5)).toBe('on my')
  })

  it('uses the very last byte', () => {
    expect(shorten('on my way', 9)).toBe('on my way')
    expect(shorten('∞∞', 6)).toBe('∞∞')
  })

  it('counts bytes, and not units', () => {
    expect(shorten('αβγδ', 4)).toBe('αβ')
  })

  it('does not cut inside a scalar', () => {
    expect(shorten('αβγδ', 5)).toBe('αβ')
    expect(shorten('a💕', 4)).toBe('a')
  })

  it('is empty when nothing fits', () => {
    expect(shorten('a', 0)).toBe('')
    expect(shorten('💕', 3)).toBe('')
  })

  it('stops at the first grapheme that does not fit', () => {
    expect(shorten('I 💕 you', 5)).toBe('I ')
  })

  it('keeps a letter and its accent together', () => {
    expect(shorten('cafe\u{301}', 5)).toBe('caf')
    expect(shorten('cafe\u{301}s', 6)).toBe('cafe\u{301}')
  })

  it('does not leave half a flag', () => {
    expect(shorten(FLAG + FLAG, 12)).toBe(FLAG)
  })

  it('does not split a family', () => {
    expect(shorten(`hi ${FAMILY}`, 27)).toBe('hi ')
  })

  it('keeps as much as it can of any message', () => {
    fc.assert(
      fc.property(message, fc.nat(30), (graphemes, maxBytes) => {
        const starts = graphemes.map((_, last) =>
          graphemes.slice(0, last + 1).join(''),
        )
        const longest = starts.findLast((start) => bytesOf(start) <= maxBytes)
        expect(shorten(graphemes.join(''), maxBytes)).toBe(longest ?? '')
      }),
    )
  })
})

describe('types', () => {
  it('takes text as a string', () => {
    expectTypeOf<Parameters<typeof label>[0]>().toBeString()
    expectTypeOf<Parameters<typeof isScalar>[0]>().not.toBeAny()
    expectTypeOf<Parameters<typeof measure>[0]>().toBeString()
    expectTypeOf<Parameters<typeof shorten>[0]>().toBeString()
  })

  it('does not return any', () => {
    expectTypeOf(label('a')).toBeString()
    expectTypeOf(isScalar('a')).toBeBoolean()
    expectTypeOf(measure('a').bytes).toBeNumber()
    expectTypeOf(shorten('a', 1)).toBeString()
  })
})
