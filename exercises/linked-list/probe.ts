import fc from 'fast-check'
import { construct, type Probe, type Step, take, update } from 'reprise/probe'
import type * as Solution from './linked-list'

const method = fc.constantFrom(
  'push',
  'unshift',
  'delete',
  'pop',
  'shift',
  'push',
)
type Method = 'push' | 'unshift' | 'delete' | 'pop' | 'shift'

/** Leaves out what would take from an empty list, and ends by emptying it. */
function stepsOf(
  calls: readonly [Method, number][],
  end: 'pop' | 'shift',
): Step[] {
  const items: number[] = []
  const steps: Step[] = []
  for (const [name, item] of calls) {
    if (name === 'pop' || name === 'shift') {
      if (items[name]() !== undefined) steps.push(take(name))
      continue
    }
    steps.push(update(name, item))
    if (name !== 'delete') items[name](item)
    else if (items.includes(item)) items.splice(items.indexOf(item), 1)
  }
  return [...steps, ...items.map(() => take(end))]
}

function listOf({ LinkedList }: typeof Solution, size: number) {
  const list = new LinkedList<number>()
  for (let item = 0; item < size; item++) list.push(item)
  return list
}

const filling = (size: number): string =>
  `const list = new LinkedList()\nfor (let i = 0; i < ${size}; i++) list.push(i)\n`

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc
        .tuple(
          fc.array(fc.tuple(method, fc.nat(2)), { maxLength: 12, size: 'max' }),
          fc.constantFrom('pop', 'shift'),
        )
        .map(([calls, end]) => ({
          start: construct('LinkedList'),
          steps: stepsOf(calls, end),
        })),
      observe: '$.count()',
    },
  ],
  workloads: [
    {
      name: 'both ends',
      description: 'move an item from the back to the front, and back again',
      growth: {
        sizes: [100, 1000, 10_000],
        unit: 'items',
        expected: 0,
        example: (size) =>
          `${filling(size)}list.unshift(list.pop()); list.push(list.shift())`,
      },
      prepare: (solution, size) => {
        const list = listOf(solution, size)
        return () => {
          list.unshift(list.pop() ?? 0)
          list.push(list.shift() ?? 0)
          return list
        }
      },
    },
    {
      name: 'count',
      description: 'ask a list how long it is',
      growth: {
        sizes: [100, 1000, 10_000],
        unit: 'items',
        expected: 0,
        example: (size) => `${filling(size)}list.count()`,
      },
      prepare: (solution, size) => {
        const list = listOf(solution, size)
        return () => list.count()
      },
    },
  ],
  instance: {
    description: 'a list of 1,000 numbers',
    create: (solution) => listOf(solution, 1000),
  },
}
