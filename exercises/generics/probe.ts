import fc from 'fast-check'
import { call, code, construct, type Probe, take, update } from 'reprise/probe'
import type * as Solution from './generics'

const value = fc.constantFrom(0, 1, '1', '', null, undefined)
const values = fc.array(value, { maxLength: 4 })
const keyOf = fc.constantFrom(code('(x) => x'), code('(x) => typeof x'))
const files = fc
  .array(fc.nat(3), { maxLength: 4 })
  .map((sizes) => sizes.map((bytes, id) => ({ id, bytes })))

const key = fc.constantFrom('a', 'b', 1, '1')
const step = fc.oneof(
  fc.tuple(key, value).map(([key, value]) => update('set', key, value)),
  key.map((key) => take('get', key)),
)

const LOOKUPS = 100

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: values.map((items) => ({ start: call('lastOr', items, 9) })),
    },
    {
      scenarios: fc
        .tuple(values, keyOf)
        .map(([items, keyOf]) => ({ start: call('groupBy', items, keyOf) })),
      observe: '[...$]',
    },
    { scenarios: files.map((files) => ({ start: call('largest', files) })) },
    {
      scenarios: fc.record({
        start: fc
          .integer({ min: 1, max: 3 })
          .map((capacity) => construct('Cache', capacity)),
        steps: fc.array(step, { maxLength: 12, size: 'max' }),
      }),
      observe: '$.size',
    },
  ],
  workloads: [
    {
      name: 'two albums',
      description: 'sort that many items into two groups',
      growth: {
        sizes: [500, 2000, 8000],
        unit: 'items',
        expected: 1,
        example: (size) =>
          `groupBy([...Array(${size}).keys()], (item) => item % 2)`,
      },
      prepare: ({ groupBy }, size) => {
        const items = [...Array(size).keys()]
        return () => groupBy(items, (item) => Number(item) % 2)
      },
    },
    {
      name: 'cache hits',
      description: `get ${LOOKUPS} keys from a full cache of that size`,
      growth: {
        sizes: [25, 100, 400],
        unit: 'keys',
        expected: 0,
        example: (size) =>
          `const cache = new Cache(${size})\n` +
          `for (let key = 0; key < ${size}; key++) cache.set(key, key)\n` +
          'cache.get(0)',
      },
      prepare: ({ Cache }, size) => {
        const cache = new Cache<number, number>(size)
        for (let key = 0; key < size; key++) cache.set(key, key)
        let key = 0
        return () => {
          let found: unknown
          for (let i = 0; i < LOOKUPS; i++) {
            key = (key + 37) % size
            found = cache.get(key)
          }
          return found
        }
      },
    },
  ],
  misuses: [
    {
      description: 'A fallback with a slip in its spelling',
      code: `import { lastOr } from './generics'
declare const views: ('grid' | 'list')[]
lastOr(views, 'gird')`,
    },
    {
      description: 'Adding an empty group',
      code: `import { groupBy } from './generics'
groupBy(['sea'], (word) => word.length).set(9, [])`,
    },
    {
      description: 'Putting text into a cache of numbers, by another name',
      code: `import { Cache } from './generics'
const widths = new Cache<string, number>(9)
const same: Cache<string, number | string> = widths
same.set('pier', 'wide')`,
    },
  ],
}
