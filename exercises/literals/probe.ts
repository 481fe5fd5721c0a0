import fc from 'fast-check'
import { call, code, type Probe } from 'reprise/probe'
import type * as Solution from './literals'

const channel = fc.oneof(fc.nat(255), fc.constantFrom(0, 127, 128, 255))
const channels = fc.tuple(channel, channel, channel, channel)
const colour = channels.map((bytes) =>
  code(`0x${Buffer.from(bytes).toString('hex')}`),
)

const manual = fc.constantFrom(undefined, false, true)
const sensor = fc.boolean().map((answer) => code(`() => ${answer}`))

const base = fc.constantFrom(10, 16, 8, 2)
const value = fc.oneof(
  fc.nat(100_000),
  fc.integer({ min: 0, max: 10 ** 15 - 1 }),
  fc.bigInt({ min: 0n, max: 2n ** 70n }),
)

const PREFIXES = { 2: '0b', 8: '0o', 10: '', 16: '0x' }
const wholeLiteral = fc
  .tuple(value, base, fc.boolean())
  .map(([value, base, isGrouped]) => {
    const digits = value.toString(base)
    const shown = isGrouped ? digits.replace(/..(?=.)/g, '$&_') : digits
    return PREFIXES[base] + shown + (typeof value === 'bigint' ? 'n' : '')
  })
const scientific = fc
  .tuple(fc.nat(99), fc.nat(99), fc.integer({ min: -20, max: 20 }))
  .map(([whole, fraction, power]) => `${whole}.${fraction}e${power}`)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc
        .oneof(
          channels.map((each) => call('pack', ...each)),
          colour.map((each) => call('unpack', each)),
          colour.map((each) => call('invert', each)),
        )
        .map((start) => ({ start })),
    },
    {
      scenarios: fc
        .tuple(manual, sensor, sensor, sensor)
        .map((args) => ({ start: call('isOn', ...args) })),
    },
    {
      scenarios: fc
        .oneof(wholeLiteral, scientific)
        .map((text) => ({ start: call('readLiteral', text) })),
    },
    {
      scenarios: fc
        .tuple(value, base)
        .map((args) => ({ start: call('writeLiteral', ...args) })),
      large: [
        {
          scenario: { start: call('writeLiteral', code('10n ** 330n'), 10) },
          expected: `1${'_000'.repeat(110)}n`,
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'colours',
      description: 'pack, invert and unpack 256 colours',
      prepare:
        ({ pack, invert, unpack }) =>
        () => {
          let total = 0
          for (let level = 0; level < 256; level++) {
            const [red, green, blue] = unpack(invert(pack(level, 9, level, 0)))
            total += red + green + blue
          }
          return total
        },
    },
    {
      name: 'long literal',
      description: 'write a bigint of that length in base 16',
      growth: {
        sizes: [1000, 4000, 16_000],
        unit: 'digits',
        expected: 1,
        example: (size) => `writeLiteral(16n ** ${size}n - 1n, 16)`,
      },
      prepare: ({ writeLiteral }, size) => {
        const long = 16n ** BigInt(size) - 1n
        return () => writeLiteral(long, 16)
      },
    },
  ],
  misuses: [
    {
      description: 'Asking for a base that has no literal',
      code: "import { writeLiteral } from './literals'\nwriteLiteral(100, 7)",
    },
  ],
}
