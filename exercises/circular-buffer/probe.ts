import fc from 'fast-check'
import { construct, type Probe, type Step, take, update } from 'reprise/probe'
import type * as Solution from './circular-buffer'

const method = fc.oneof(
  { arbitrary: fc.constantFrom('write', 'forceWrite', 'read'), weight: 12 },
  { arbitrary: fc.constant('clear'), weight: 1 },
)

/** Each item is its step's number, so a result shows where it was written. */
function stepOf(name: string, index: number): Step {
  if (name === 'read') return take(name)
  return name === 'clear' ? update(name) : update(name, index)
}

function fullBuffer(
  { default: CircularBuffer }: typeof Solution,
  capacity: number,
) {
  const buffer = new CircularBuffer<number>(capacity)
  for (let item = 1; item <= capacity; item++) buffer.write(item)
  return buffer
}

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      // Small buffers fill up and wrap within a few steps.
      scenarios: fc.record({
        start: fc
          .integer({ min: 1, max: 4 })
          .map((capacity) => construct('CircularBuffer', capacity)),
        steps: fc
          .array(method, { maxLength: 16, size: 'max' })
          .map((names) => names.map(stepOf)),
      }),
      errors: 'class',
    },
  ],
  workloads: [
    {
      name: 'short life',
      description: 'make a buffer for 1,000 items, and pass 10 through it',
      prepare:
        ({ default: CircularBuffer }) =>
        () => {
          const buffer = new CircularBuffer<number>(1000)
          for (let item = 1; item <= 10; item++) buffer.write(item)
          let sum = 0
          for (let read = 0; read < 10; read++) sum += buffer.read()
          return sum
        },
    },
    {
      name: 'steady stream',
      description: 'read one item from a full buffer, and write it back',
      growth: {
        sizes: [500, 5000, 50_000],
        unit: 'items',
        expected: 0,
        example: (size) =>
          `const buffer = new CircularBuffer(${size})\n` +
          `for (let i = 1; i <= ${size}; i++) buffer.write(i)\n` +
          'buffer.write(buffer.read())',
      },
      prepare: (solution, size) => {
        const buffer = fullBuffer(solution, size)
        return () => {
          const item = buffer.read()
          buffer.write(item)
          return item
        }
      },
    },
  ],
  instance: {
    description: 'a full buffer of 100 numbers',
    create: (solution) => fullBuffer(solution, 100),
  },
}
