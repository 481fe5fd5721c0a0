import fc from 'fast-check'
import { construct, derive, type Probe, query } from 'reprise/probe'
import type * as Solution from './custom-set'

// Few enough to repeat often, with a sign, a zero, and one digit against two.
const VALUES = [0, 1, 2, -1, 9, 10]

const value = fc.constantFrom(...VALUES)
const set = fc
  .array(value, { maxLength: 5 })
  .map((values) => construct('CustomSet', values))
const step = fc.oneof(
  fc.constant(query('empty')),
  value.map((each) => query('contains', each)),
  value.map((each) => derive('add', each)),
  fc
    .tuple(fc.constantFrom('subset', 'disjoint', 'eql'), set)
    .map(([method, other]) => query(method, other)),
  fc
    .tuple(fc.constantFrom('union', 'intersection', 'difference'), set)
    .map(([method, other]) => derive(method, other)),
)

/** Different values in no order, the same every time. */
function scattered(count: number): number[] {
  let seed = 1
  return Array.from({ length: count }, () => (seed = (seed * 1021) % 999_983))
}

const THOUSAND = scattered(1000)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: set,
        steps: fc.array(step, { maxLength: 4 }),
      }),
      observe: `[${VALUES.join(', ')}].filter((n) => $.contains(n))`,
    },
  ],
  workloads: [
    {
      name: 'look up',
      description: 'ask a set of 1,000 values about 2,000',
      prepare: ({ CustomSet }) => {
        const set = new CustomSet([...THOUSAND])
        const asked = scattered(2000)
        return () => asked.filter((each) => set.contains(each)).length
      },
    },
    {
      name: 'add one by one',
      description: 'add 1,000 values to an empty set',
      prepare:
        ({ CustomSet }) =>
        () =>
          THOUSAND.reduce((set, each) => set.add(each), new CustomSet()),
    },
    {
      name: 'intersect',
      description: 'make two sets of that size, and find the half they share',
      growth: {
        sizes: [40, 400, 4000],
        unit: 'values',
        expected: 1,
        example: (size) =>
          `const values = Array.from({ length: ${size} }, (_, i) => i)\n` +
          'new CustomSet(values).intersection(new CustomSet(values.map((i) => 2 * i)))',
      },
      prepare: ({ CustomSet }, size) => {
        const values = scattered(size * 1.5)
        return () =>
          new CustomSet(values.slice(0, size)).intersection(
            new CustomSet(values.slice(-size)),
          )
      },
    },
  ],
  instance: {
    description: 'a set of 1,000 values',
    create: ({ CustomSet }) => new CustomSet([...THOUSAND]),
  },
}
