import fc from 'fast-check'
import { call, code, derive, type Probe, query } from 'reprise/probe'
import type * as Solution from './list-ops'

const list = fc
  .array(fc.nat(9), { maxLength: 4 })
  .map((items) => call('List.create', ...items))
const spell = code('(text, n) => text + n')
const step = fc.oneof(
  list.map((other) => derive('append', other)),
  fc
    .array(list, { maxLength: 3 })
    .map((lists) => derive('concatenate', call('List.create', ...lists))),
  fc.constantFrom(
    derive('reverse'),
    derive('filter', code('(n) => n % 2 === 0')),
    derive('map', code('(n) => n - 1')),
  ),
  fc.constantFrom(
    query('length'),
    query('foldl', spell, ''),
    query('foldr', spell, ''),
  ),
)

// Made by doubling, because a call cannot take this many arguments.
const DOUBLINGS = 18
const long = call(
  `Array(${DOUBLINGS}).fill(0).reduce`,
  code('(list) => list.append(list.map((n) => n))'),
  call('List.create', 1),
)
const SIZES = [100, 300, 2400]

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: list,
        steps: fc.array(step, { maxLength: 4 }),
      }),
      observe: '$.foldl((items, item) => (items.push(item), items), [])',
      large: [
        {
          scenario: {
            start: long,
            steps: [query('foldr', code('(sum, n) => sum + n'), 0)],
          },
          expected: 2 ** DOUBLINGS,
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'walk',
      description: 'map, filter and fold 1,000 items',
      prepare: ({ List }) => {
        const numbers = List.create(...Array(1000).keys())
        return () =>
          numbers
            .map((n) => n * 3)
            .filter((n) => n % 2 === 0)
            .foldl((sum, n) => sum + n, 0)
      },
    },
    {
      name: 'grow at the back',
      description: 'append that many items one by one, and count them',
      growth: {
        sizes: SIZES,
        unit: 'items',
        expected: 1,
        example: (size) =>
          `let list = List.create<number>()\nfor (let i = 0; i < ${size}; i++) list = list.append(List.create(i))`,
      },
      prepare:
        ({ List }, size) =>
        () => {
          let list = List.create<number>()
          for (let i = 0; i < size; i++) list = list.append(List.create(i))
          return list.length()
        },
    },
    {
      name: 'grow at the front',
      description: 'put that many items in front one by one, and count them',
      growth: {
        sizes: SIZES,
        unit: 'items',
        expected: 1,
        example: (size) =>
          `let list = List.create<number>()\nfor (let i = 0; i < ${size}; i++) list = List.create(i).append(list)`,
      },
      prepare:
        ({ List }, size) =>
        () => {
          let list = List.create<number>()
          for (let i = 0; i < size; i++) list = List.create(i).append(list)
          return list.length()
        },
    },
  ],
  instance: {
    description: 'a list of 100 numbers',
    create: ({ List }) => List.create(...Array(100).keys()),
  },
  misuses: [
    {
      description: 'Treating numbers as strings in map',
      code: `import { List } from './list-ops'
List.create(1, 2).map((item: string) => item.toUpperCase())`,
    },
  ],
}
