import fc from 'fast-check'
import { call, code, type Probe } from 'reprise/probe'
import type * as Solution from './functions'

const line = fc.constantFrom('a', 'disk full', '', 'Up!')
const start = fc.constantFrom('> ', 'db: ', '')
const edit = fc.oneof(
  fc.constant(code('shout')),
  start.map((text) => call('prefix', text)),
  fc.constantFrom(call('numbering'), call('tap', code('shout'))),
)
const chain = fc
  .array(edit, { maxLength: 7 })
  .map((edits) => call('chain', edits))

// Edits that remember something only part on a second line.
const onEach = (lines: string[], made: { text: string }) =>
  call(`[${lines.map((each) => `'${each}'`).join(', ')}].map`, made)

const addDot = (text: string): string => `${text}.`

export const probe: Probe<typeof Solution> = {
  subjects: [
    { scenarios: line.map((text) => ({ start: call('shout', text) })) },
    {
      scenarios: fc
        .tuple(chain, line)
        .map(([made, text]) => ({ start: call(made.text, text) })),
      large: [
        {
          scenario: {
            start: call("chain(Array(50_000).fill(prefix('')))", 'up'),
          },
          expected: 'up',
        },
      ],
    },
    {
      scenarios: fc
        .tuple(fc.array(line, { minLength: 2, maxLength: 3 }), chain)
        .map(([lines, made]) => ({ start: onEach(lines, made) })),
    },
  ],
  workloads: [
    {
      name: 'build',
      description: 'make a chain of 100 edits, and use it once',
      prepare: ({ chain }) => {
        const edits = Array.from({ length: 100 }, () => addDot)
        return () => chain(edits)('up')
      },
    },
    {
      name: 'run',
      description: 'send one line through a chain of that many edits',
      growth: {
        sizes: [20, 200, 2000],
        unit: 'edits',
        expected: 1,
        example: (size) => `chain(Array(${size}).fill(prefix('.')))('up')`,
      },
      prepare: ({ chain, prefix }, size) => {
        // A real chain mixes its edits, so the engine cannot count on one.
        const kinds = [addDot, prefix('.'), (text: string) => text]
        const tidy = chain(
          Array.from({ length: size }, (_, at) => kinds[at % kinds.length]),
        )
        return () => tidy('up')
      },
    },
  ],
}
