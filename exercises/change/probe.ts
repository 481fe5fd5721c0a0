import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './change'

/** How many coins each way of paying takes. */
function lengthsOfWays([coin, ...others]: number[], target: number): number[] {
  if (target === 0) return [0]
  if (target < 0 || coin === undefined) return []
  const withCoin = lengthsOfWays([coin, ...others], target - coin)
  return [...withCoin.map((n) => n + 1), ...lengthsOfWays(others, target)]
}

/** The instructions leave a tie free, so right designs may differ on one. */
function hasNoTie([coins, target]: [number[], number]): boolean {
  const lengths = lengthsOfWays(coins.toReversed(), target)
  const fewest = Math.min(...lengths)
  return lengths.filter((length) => length === fewest).length <= 1
}

const coins = fc
  .uniqueArray(fc.integer({ min: 1, max: 14 }), { minLength: 1, maxLength: 4 })
  .map((values) => values.toSorted((a, b) => a - b))

const SMALL_COINS = [1, 5, 12, 40, 150]
const BANKNOTES = [500, 1000, 2000, 5000]

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc
        .tuple(coins, fc.integer({ min: -2, max: 30 }))
        .filter(hasNoTie)
        .map((args) => ({ start: call('findFewestCoins', ...args) })),
      errors: 'message',
      large: [
        {
          scenario: {
            start: call('findFewestCoins', [1, 100, 10_000], 30_101),
          },
          expected: [1, 100, 10_000, 10_000, 10_000],
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'small coins',
      description: 'pay that much in five kinds of coin, from 1 to 150',
      growth: {
        sizes: [200, 800, 3200],
        unit: 'pence',
        expected: 1,
        example: (size) =>
          `findFewestCoins([${SMALL_COINS.join(', ')}], ${size})`,
      },
      prepare:
        ({ findFewestCoins }, size) =>
        () =>
          findFewestCoins([...SMALL_COINS], size),
    },
    {
      name: 'banknotes',
      description: 'pay 18,500 pence in notes of 500 to 5,000',
      prepare:
        ({ findFewestCoins }) =>
        () =>
          findFewestCoins([...BANKNOTES], 18_500),
    },
  ],
}
