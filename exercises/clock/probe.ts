import fc from 'fast-check'
import { construct, derive, type Probe, query } from 'reprise/probe'
import type * as Solution from './clock'

const amount = fc.oneof(
  { withCrossShrink: true },
  fc.integer({ min: -1_000_000, max: 1_000_000 }),
  fc.integer({ min: -100, max: 100 }),
  fc.integer({ min: -50, max: 50 }).map((hours) => hours * 60),
  fc.integer({ min: -5, max: 5 }).map((days) => days * 1440),
)
const clock = fc
  .tuple(amount, amount)
  .map(([hour, minute]) => construct('Clock', hour, minute))
const step = fc.oneof(
  amount.map((minutes) => derive('plus', minutes)),
  amount.map((minutes) => derive('minus', minutes)),
  clock.map((other) => query('equals', other)),
)

const midnight = construct('Clock', 0, 0)
const HOURS_PER_LEAP_YEAR = 366 * 24

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: clock,
        steps: fc.array(step, { maxLength: 5 }),
      }),
      observe: '$.toString()',
      large: [
        {
          scenario: { start: construct('Clock', 0, 2 ** 31) },
          expected: '02:08',
        },
        {
          scenario: { start: construct('Clock', 2 ** 31, 0) },
          expected: '08:00',
        },
        {
          scenario: { start: midnight, steps: [derive('minus', 2 ** 32)] },
          expected: '19:44',
        },
        {
          scenario: { start: construct('Clock', 0, 10 ** 12) },
          expected: '10:40',
        },
      ],
      // Summer time skips one hour in a year, so try each of them.
      timeZoneSweep: () =>
        Array.from({ length: HOURS_PER_LEAP_YEAR }, (_, hour) => ({
          start: construct('Clock', hour, 0),
        })),
    },
  ],
  workloads: [
    {
      name: 'display-heavy',
      description: 'move a clock once, and show it 20 times',
      prepare: ({ Clock }) => {
        let clock = new Clock(0, 0)
        return () => {
          clock = clock.plus(37)
          let digits = 0
          for (let i = 0; i < 20; i++) digits += clock.toString().charCodeAt(4)
          return digits
        }
      },
    },
    {
      name: 'update-heavy',
      description: 'move a clock 20 times, and show it once',
      prepare: ({ Clock }) => {
        let clock = new Clock(0, 0)
        return () => {
          for (let i = 0; i < 10; i++) clock = clock.plus(97 + i).minus(41)
          return clock.toString()
        }
      },
    },
    {
      name: 'far from midnight',
      description:
        'make clocks that far ahead of midnight, and that far behind',
      growth: {
        sizes: [100_000, 1_000_000, 10_000_000],
        unit: 'hours and minutes',
        expected: 0,
        example: (size) =>
          `[new Clock(${size}, ${size}), new Clock(-${size}).minus(${size})]`,
      },
      prepare: ({ Clock }, size) => {
        let offset = 0
        return () => {
          offset = (offset + 1) % 60
          const far = size - offset
          return [new Clock(far, far), new Clock(-far).minus(far)]
        }
      },
    },
  ],
  instance: {
    description: 'one clock',
    create: ({ Clock }, index) => new Clock(index % 24, index % 60),
  },
}
