import fc from 'fast-check'
import { isPaired } from './matching-brackets'

fc.configureGlobal({ seed: 40, numRuns: 50 })

describe('one pair', () => {
  it('accepts round brackets', () => {
    expect(isPaired('()')).toBe(true)
  })

  it('accepts square brackets, and curly ones', () => {
    expect(isPaired('[]')).toBe(true)
    expect(isPaired('{}')).toBe(true)
  })

  it('rejects a bracket that is never closed', () => {
    expect(isPaired('(')).toBe(false)
  })

  it('rejects a bracket that was never opened', () => {
    expect(isPaired(']')).toBe(false)
  })

  it('rejects a closing bracket of another kind', () => {
    expect(isPaired('(}')).toBe(false)
  })

  it('rejects a pair that closes before it opens', () => {
    expect(isPaired(')(')).toBe(false)
  })
})

describe('several pairs', () => {
  it('accepts pairs side by side', () => {
    expect(isPaired('()[]{}')).toBe(true)
  })

  it('accepts pairs inside each other, in any order of kinds', () => {
    expect(isPaired('{[()]}')).toBe(true)
    expect(isPaired('([{}])')).toBe(true)
  })

  it('accepts a pair inside another of its own kind', () => {
    expect(isPaired('[[[]]]')).toBe(true)
  })

  it('accepts neighbours inside a pair', () => {
    expect(isPaired('{()[()()]}()')).toBe(true)
  })

  it('rejects pairs that cross', () => {
    expect(isPaired('[(])')).toBe(false)
  })

  it('rejects pairs that cross around a good one', () => {
    expect(isPaired('{([]})')).toBe(false)
  })

  it('does not let two brackets share a partner', () => {
    expect(isPaired('(()')).toBe(false)
    expect(isPaired('{}}')).toBe(false)
  })

  it('does not forgive a wrong bracket when the right one follows', () => {
    expect(isPaired('(])')).toBe(false)
  })

  it('notices a fault between good pairs', () => {
    expect(isPaired('[]}{[]')).toBe(false)
  })
})

describe('other characters', () => {
  it('accepts a text with no brackets', () => {
    expect(isPaired('')).toBe(true)
    expect(isPaired('two plus two')).toBe(true)
  })

  it('looks past what is in and around the brackets', () => {
    expect(isPaired('total = sum(rows[2], { from: 1 }) / 3')).toBe(true)
  })

  it('finds a fault among other characters', () => {
    expect(isPaired('total = sum(rows[2), 1]')).toBe(false)
  })

  it('reads across line breaks', () => {
    expect(isPaired('if (late) {\n\trun()\r\n}\n')).toBe(true)
    expect(isPaired('if (late)\n\trun()\n}')).toBe(false)
  })

  it('ignores letters and emoji from anywhere', () => {
    expect(isPaired('(α[💕]∞)')).toBe(true)
  })

  it('ignores every other punctuation mark', () => {
    for (const mark of '!"#$%&\'*+,-./:;=?@\\^_`|~') {
      const text = `${mark}(${mark})${mark}`
      expect({ text, paired: isPaired(text) }).toEqual({ text, paired: true })
    }
  })

  it('does not take < and > for brackets', () => {
    expect(isPaired('(a < b)')).toBe(true)
    expect(isPaired('(x) => x')).toBe(true)
  })

  it('counts a bracket between quotes or after a backslash', () => {
    expect(isPaired('say(":)")')).toBe(false)
    expect(isPaired('(\\)')).toBe(true)
  })
})

describe('any text', () => {
  const BRACKETS = [...'()[]{}']
  const PAIRS = ['()', '[]', '{}']

  const insert = (text: string, place: number, part: string): string =>
    text.slice(0, place) + part + text.slice(place)

  // Slipping a pair in anywhere keeps a text paired, and every paired text
  // can be made that way. So these texts need no checker to be sure of them.
  const build = (parts: string[]) =>
    fc
      .array(fc.tuple(fc.nat(30), fc.constantFrom(...parts)), { minLength: 1 })
      .map((slips) =>
        slips.reduce(
          (text, [place, part]) =>
            insert(text, place % (text.length + 1), part),
          '',
        ),
      )

  it('starts afresh on every call', () => {
    expect(isPaired('{{')).toBe(false)
    expect(isPaired('}}')).toBe(false)
    expect(isPaired('{}')).toBe(true)
  })

  it('follows pairs 300 deep', () => {
    expect(isPaired('([{'.repeat(100) + '}])'.repeat(100))).toBe(true)
    expect(isPaired('[' + '('.repeat(299) + ')'.repeat(300))).toBe(false)
  })

  it('is right about every text of four brackets', () => {
    const twos = BRACKETS.flatMap((a) => BRACKETS.map((b) => a + b))
    const fours = twos.flatMap((a) => twos.map((b) => a + b))
    const right = new Set(
      PAIRS.flatMap((a) => PAIRS.flatMap((b) => [a + b, insert(a, 1, b)])),
    )
    const text = fours.find((four) => isPaired(four) !== right.has(four)) ?? ''
    expect({ text, paired: isPaired(text) }).toEqual({
      text,
      paired: text === '' || right.has(text),
    })
  })

  it('accepts whatever is built from whole pairs', () => {
    fc.assert(
      fc.property(build([...PAIRS, ...PAIRS, ...'a1 |^\n']), (text) => {
        expect(isPaired(text)).toBe(true)
      }),
    )
  })

  it('rejects a paired text with one bracket added', () => {
    const spoilt = fc
      .tuple(build(PAIRS), fc.nat(20), fc.constantFrom(...BRACKETS))
      .map(([text, place, bracket]) => insert(text, place, bracket))
    fc.assert(
      fc.property(spoilt, (text) => {
        expect(isPaired(text)).toBe(false)
      }),
    )
  })

  it('rejects crossed pairs wherever they stand', () => {
    const crossed = fc.constantFrom('([)]', '[{]}', '{(})', '({[]})[(])')
    const spoilt = fc
      .tuple(build(PAIRS), fc.nat(20), crossed)
      .map(([text, place, part]) => insert(text, place, part))
    fc.assert(
      fc.property(spoilt, (text) => {
        expect(isPaired(text)).toBe(false)
      }),
    )
  })
})
