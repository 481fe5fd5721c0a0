import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './nth-prime'

// A sieve's estimate of its own length is most often wrong for small places.
const place = fc.oneof({ withCrossShrink: true }, fc.nat(12), fc.nat(700))

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: place.map((n) => ({ start: call('nth', n) })),
      errors: 'message',
      large: [{ scenario: { start: call('nth', 20_000) }, expected: 224_737 }],
    },
  ],
  workloads: [
    {
      name: 'early prime',
      description: 'find the 20th prime',
      prepare:
        ({ nth }) =>
        () =>
          nth(20),
    },
    {
      name: 'distant prime',
      description: 'find the last of that many primes',
      growth: {
        sizes: [1000, 4000, 16_000],
        unit: 'primes',
        // The nth prime is near n log n, so even a sieve is above linear.
        expected: 1.25,
        example: (size) => `nth(${size})`,
      },
      prepare:
        ({ nth }, size) =>
        () =>
          nth(size),
    },
  ],
}
