import fc from 'fast-check'
import { call, code, type Probe } from 'reprise/probe'
import type * as Solution from './chars'

const FLAG = '\u{1f1f3}\u{1f1f4}'
const WAVING_HAND = '\u{1f44b}\u{1f3fd}'

const scalar = fc.oneof(
  fc.constantFrom('a', 'α', '∞', '💕'),
  fc
    .constantFrom(0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xe000, 0xffff, 0x10000)
    .map((point) => String.fromCodePoint(point)),
)
const grapheme = fc.constantFrom(
  ...['a', ' ', 'α', '∞', '💕', 'e\u{301}', '\r\n', FLAG, WAVING_HAND],
)
const textOf = (piece: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(piece, { maxLength }).map((pieces) => pieces.join(''))
const key = textOf(fc.oneof(scalar, fc.constantFrom('\ud83d', '\udc95')), 2)

const PHRASE = 'aα∞💕 e\u{301} ok!'
const GRAPHEMES_PER_PHRASE = 10

export const probe: Probe<typeof Solution> = {
  subjects: [
    { scenarios: scalar.map((text) => ({ start: call('label', text) })) },
    { scenarios: key.map((text) => ({ start: call('isScalar', text) })) },
    {
      scenarios: textOf(fc.oneof(grapheme, scalar), 6).map((text) => ({
        start: call('measure', text),
      })),
    },
    {
      scenarios: fc
        .tuple(textOf(grapheme, 6), fc.nat(20))
        .map(([text, maxBytes]) => ({
          start: call('shorten', text, maxBytes),
        })),
      large: [
        {
          scenario: { start: call('shorten', 'over', Number.MAX_SAFE_INTEGER) },
          expected: 'over',
        },
        {
          // One grapheme can be longer than any fixed look-ahead.
          scenario: {
            start: call(
              'shorten',
              code("'ae' + '\\u{301}'.repeat(6000)"),
              12_000,
            ),
          },
          expected: 'a',
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'measure',
      description: 'measure a message of 20 graphemes',
      prepare: ({ measure }) => {
        const text = PHRASE.repeat(2)
        return () => measure(text)
      },
    },
    {
      name: 'shorten',
      description: 'cut a text of that length down to 160 bytes',
      growth: {
        sizes: [200, 800, 3200],
        unit: 'graphemes',
        expected: 1,
        example: (size) =>
          `shorten('aα∞💕 e\\u{301} ok!'.repeat(${size / GRAPHEMES_PER_PHRASE}), 160)`,
      },
      prepare: ({ shorten }, size) => {
        const text = PHRASE.repeat(size / GRAPHEMES_PER_PHRASE)
        return () => shorten(text, 160)
      },
    },
  ],
}
