import fc from 'fast-check'
import { call, code, type Probe } from 'reprise/probe'
import type * as Solution from './promises'

// A larger item takes more turns, so jobs end out of order with no timer.
const slowEcho = code(
  'async (n) => { for (let i = 0; i < n * 5; i++) await 0; return n }',
)
const failOnThree = code(
  "async (n) => { if (n === 3) throw new Error('Three'); return n }",
)
const aborted = code("AbortSignal.abort(new Error('Cancelled'))")
const live = code('new AbortController().signal')

const failingTimes = (failures: number) =>
  code(
    `((calls) => async () => { if (++calls <= ${failures}) throw new Error('Call ' + calls); return calls })(0)`,
  )

const count = fc.integer({ min: 1, max: 4 })
const items = fc.array(fc.nat(4), { maxLength: 6 })
const work = fc.constantFrom(slowEcho, failOnThree)
const signal = fc.constantFrom(live, aborted)

/** Enough for a design to start the next job before another one ends. */
const TURNS = 10

async function pause(): Promise<void> {
  for (let i = 0; i < TURNS; i++) await 0
}

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: fc.oneof(
          fc.tuple(items, count, work).map((args) => call('mapLimit', ...args)),
          fc
            .tuple(items, count, work, signal)
            .map((args) => call('mapLimit', ...args)),
          fc
            .tuple(fc.nat(4), count)
            .map(([failures, attempts]) =>
              call('retry', failingTimes(failures), attempts),
            ),
          signal.map((each) =>
            call('abortable', code('Promise.resolve(1)'), each),
          ),
        ),
      }),
      errors: 'message',
      large: [
        {
          scenario: { start: call('mapLimit', [2, 1], 2 ** 32, slowEcho) },
          expected: [2, 1],
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'long queue',
      description: 'run 500 jobs that are ready at once, 4 at a time',
      prepare: ({ mapLimit }) => {
        const jobs = Array.from({ length: 500 }, (_, index) => index)
        return () => mapLimit([...jobs], 4, async (n) => n + 1)
      },
    },
    {
      name: 'high limit',
      description: 'run that many jobs, half at a time, that end one by one',
      growth: {
        sizes: [40, 160, 800],
        unit: 'jobs',
        expected: 1,
        example: (size) =>
          [
            'let last = Promise.resolve()',
            `const pause = async () => { for (let i = 0; i < ${TURNS}; i++) await 0 }`,
            'const inTurn = () => (last = last.then(pause))',
            `await mapLimit(Array(${size}).fill(0), ${size / 2}, inTurn)`,
          ].join('\n'),
      },
      prepare:
        ({ mapLimit }, size) =>
        () => {
          let last = Promise.resolve()
          const inTurn = (): Promise<void> => (last = last.then(pause))
          return mapLimit(Array(size).fill(0), size / 2, inTurn)
        },
    },
  ],
}
