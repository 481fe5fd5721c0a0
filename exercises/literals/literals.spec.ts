import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import {
  AMBER,
  BLINK_PATTERN,
  FILE_MODE,
  invert,
  isOn,
  pack,
  PULSE_SECONDS,
  readLiteral,
  SERIAL_NUMBER,
  unpack,
  writeLiteral,
} from './literals'

fc.configureGlobal({ seed: 2812, numRuns: 40 })

describe('1. constants', () => {
  it('reads AMBER in base 16', () => {
    expect(AMBER).toBe(4_290_707_456)
  })

  it('reads BLINK_PATTERN in base 2', () => {
    expect(BLINK_PATTERN).toBe(174)
  })

  it('reads FILE_MODE in base 8', () => {
    expect(FILE_MODE).toBe(420)
  })

  it('has PULSE_SECONDS in seconds', () => {
    expect(PULSE_SECONDS).toBe(0.00000125)
  })

  it('keeps every digit of SERIAL_NUMBER, which takes a bigint', () => {
    expect(SERIAL_NUMBER).toBe(72_057_594_037_927_937n)
  })
})

describe('2. colours', () => {
  it('packs white into the lowest eight bits', () => {
    expect(pack(0, 0, 0, 200)).toBe(200)
  })

  it('packs each channel into its own place', () => {
    expect(pack(0x12, 0x34, 0x56, 0x78)).toBe(0x1234_5678)
  })

  it('packs a strong red without going negative', () => {
    expect(pack(0x80, 0, 0, 0)).toBe(0x8000_0000)
    expect(pack(0xff, 0xff, 0xff, 0xff)).toBe(0xffff_ffff)
  })

  it('unpacks the channels in order', () => {
    expect(unpack(0x0102_0304)).toEqual([1, 2, 3, 4])
  })

  it('unpacks channels that are 0', () => {
    expect(unpack(0x0000_0900)).toEqual([0, 0, 9, 0])
    expect(unpack(0)).toEqual([0, 0, 0, 0])
  })

  it('unpacks a strong red without going negative', () => {
    expect(unpack(0xff80_c0fe)).toEqual([255, 128, 192, 254])
  })

  it('inverts red, green and blue, and keeps white', () => {
    expect(invert(0xf00f_aa33)).toBe(0x0ff0_5533)
  })

  it('inverts a weak red without going negative', () => {
    expect(invert(0)).toBe(0xffff_ff00)
  })

  it('handles any colour', () => {
    const channel = fc.nat(255)
    fc.assert(
      fc.property(channel, channel, channel, channel, (r, g, b, w) => {
        const colour = Buffer.from([r, g, b, w]).readUInt32BE()
        const opposite = Buffer.from([255 - r, 255 - g, 255 - b, w])
        expect(pack(r, g, b, w)).toBe(colour)
        expect(unpack(colour)).toEqual([r, g, b, w])
        expect(invert(colour)).toBe(opposite.readUInt32BE())
      }),
    )
  })
})

describe('3. isOn', () => {
  /** Calls `isOn` where just these sensors say yes, and notes which it asks. */
  function lamp(manual: boolean | undefined, sensed: string[]) {
    const asked: string[] = []
    const sensor = (name: string) => () => {
      asked.push(name)
      return sensed.includes(name)
    }
    const on = isOn(manual, sensor('dark'), sensor('motion'), sensor('noise'))
    return { on, asked }
  }

  it('lights up for motion or noise in the dark', () => {
    expect(lamp(undefined, ['dark', 'motion']).on).toBe(true)
    expect(lamp(undefined, ['dark', 'noise']).on).toBe(true)
    expect(lamp(undefined, ['dark', 'motion', 'noise']).on).toBe(true)
  })

  it('stays off on a quiet night', () => {
    expect(lamp(undefined, ['dark']).on).toBe(false)
  })

  it('stays off by day', () => {
    expect(lamp(undefined, []).on).toBe(false)
    expect(lamp(undefined, ['motion']).on).toBe(false)
    expect(lamp(undefined, ['noise']).on).toBe(false)
    expect(lamp(undefined, ['motion', 'noise']).on).toBe(false)
  })

  it('obeys the switch, whether on or off', () => {
    expect(lamp(true, []).on).toBe(true)
    expect(lamp(false, ['dark', 'motion', 'noise']).on).toBe(false)
  })

  it('asks no sensor when the switch decides', () => {
    expect(lamp(true, ['dark']).asked).toEqual([])
    expect(lamp(false, ['dark']).asked).toEqual([])
  })

  it('asks the sensors in order, until it knows', () => {
    const all = ['dark', 'motion', 'noise']
    expect(lamp(undefined, ['motion']).asked).toEqual(['dark'])
    expect(lamp(undefined, all).asked).toEqual(['dark', 'motion'])
    expect(lamp(undefined, ['dark']).asked).toEqual(all)
    expect(lamp(undefined, ['dark', 'noise']).asked).toEqual(all)
  })
})

describe('4. readLiteral', () => {
  it('reads base 10', () => {
    expect(readLiteral('365')).toBe(365)
    expect(readLiteral('0')).toBe(0)
    expect(readLiteral('0.75')).toBe(0.75)
  })

  it('reads each prefix', () => {
    expect(readLiteral('0b101')).toBe(5)
    expect(readLiteral('0o101')).toBe(65)
    expect(readLiteral('0x101')).toBe(257)
  })

  it('ignores every underscore', () => {
    expect(readLiteral('86_400')).toBe(86400)
    expect(readLiteral('0b1_0000_0001')).toBe(257)
  })

  it('reads E-notation', () => {
    expect(readLiteral('4e3')).toBe(4000)
    expect(readLiteral('1.25e-6')).toBe(0.00000125)
  })

  it('takes e and b as digits in base 16', () => {
    expect(readLiteral('0x4e3')).toBe(1251)
    expect(readLiteral('0x0b1')).toBe(177)
  })

  it('reads capitals', () => {
    expect(readLiteral('0XFF')).toBe(255)
    expect(readLiteral('2E2')).toBe(200)
  })

  it('gives a bigint for the suffix n', () => {
    expect(readLiteral('12n')).toBe(12n)
    expect(readLiteral('0xff_ffn')).toBe(65535n)
  })

  it('loses no digit of a long bigint', () => {
    expect(readLiteral('9_007_199_254_740_993n')).toBe(9007199254740993n)
  })
})

describe('5. writeLiteral', () => {
  it('writes each base with its prefix', () => {
    expect(writeLiteral(13, 10)).toBe('13')
    expect(writeLiteral(13, 2)).toBe('0b1101')
    expect(writeLiteral(13, 8)).toBe('0o15')
    expect(writeLiteral(13, 16)).toBe('0xd')
  })

  it('writes one digit for zero', () => {
    expect(writeLiteral(0, 10)).toBe('0')
    expect(writeLiteral(0, 2)).toBe('0b0')
  })

  it('groups from the right, in threes or in fours', () => {
    expect(writeLiteral(31536000, 10)).toBe('31_536_000')
    expect(writeLiteral(512, 8)).toBe('0o1_000')
    expect(writeLiteral(37, 2)).toBe('0b10_0101')
    expect(writeLiteral(0xabcde, 16)).toBe('0xa_bcde')
  })

  it('puts no underscore before a full first group', () => {
    expect(writeLiteral(604800, 10)).toBe('604_800')
    expect(writeLiteral(255, 2)).toBe('0b1111_1111')
  })

  it('writes a number of more than 32 bits', () => {
    expect(writeLiteral(0x12_0000_0034, 16)).toBe('0x12_0000_0034')
  })

  it('ends a bigint with n, which is not one of the digits', () => {
    expect(writeLiteral(500n, 10)).toBe('500n')
    expect(writeLiteral(0n, 8)).toBe('0o0n')
    expect(writeLiteral(2n ** 64n + 1n, 16)).toBe('0x1_0000_0000_0000_0001n')
  })

  it('writes any value so that it can be read back', () => {
    const shapes = {
      2: /^0b(0|1[01]{0,3}(_[01]{4})*)n?$/,
      8: /^0o(0|[1-7][0-7]{0,2}(_[0-7]{3})*)n?$/,
      10: /^(0|[1-9]\d{0,2}(_\d{3})*)n?$/,
      16: /^0x(0|[1-9a-f][\da-f]{0,3}(_[\da-f]{4})*)n?$/,
    }
    const anyValue = fc.oneof(
      fc.integer({ min: 0, max: 10 ** 15 - 1 }),
      fc.bigInt({ min: 0n, max: 2n ** 80n }),
    )
    fc.assert(
      fc.property(anyValue, fc.constantFrom(2, 8, 10, 16), (value, base) => {
        const text = writeLiteral(value, base)
        expect(text).toMatch(shapes[base])
        expect(BigInt(text.replace(/[_n]/g, ''))).toBe(BigInt(value))
        expect(readLiteral(text)).toBe(value)
      }),
    )
  })
})

describe('types', () => {
  it('has no constant of type any', () => {
    expectTypeOf(AMBER).toBeNumber()
    expectTypeOf(BLINK_PATTERN).toBeNumber()
    expectTypeOf(FILE_MODE).toBeNumber()
    expectTypeOf(PULSE_SECONDS).toBeNumber()
    expectTypeOf(SERIAL_NUMBER).not.toBeAny()
  })

  it('does not return any', () => {
    const yes = () => true
    expectTypeOf(pack(0, 0, 0, 0)).toBeNumber()
    expectTypeOf(unpack(0)).toExtend<
      readonly [number, number, number, number]
    >()
    expectTypeOf(invert(0)).toBeNumber()
    expectTypeOf(isOn(true, yes, yes, yes)).toBeBoolean()
    expectTypeOf(readLiteral('1')).toExtend<number | bigint>()
    expectTypeOf(writeLiteral(1, 10)).toBeString()
  })
})
