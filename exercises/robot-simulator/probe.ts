import fc from 'fast-check'
import { code, construct, type Probe, read, update } from 'reprise/probe'
import type * as Solution from './robot-simulator'

const coordinate = fc.integer({ min: -20, max: 20 })
const direction = fc.oneof(
  { arbitrary: fc.constantFrom('north', 'east', 'south', 'west'), weight: 3 },
  fc.constantFrom('up', '', 'constructor'),
)
const route = fc.string({ unit: fc.constantFrom('A', 'L', 'R'), maxLength: 8 })
const step = fc.oneof(
  route.map((each) => update('evaluate', each)),
  fc
    .record({ x: coordinate, y: coordinate, direction })
    .map((placement) => update('place', placement)),
  fc.constant(read('coordinates')),
)

const start = construct('Robot')

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: fc.constant(start),
        steps: fc
          .array(step, { maxLength: 6 })
          .map((steps) => [...steps, read('bearing')]),
      }),
      observe: '$.coordinates',
      errors: 'class',
      large: [
        {
          scenario: {
            start,
            steps: [
              update('evaluate', code("'ARAL'.repeat(50_000)")),
              read('coordinates'),
            ],
          },
          expected: [50_000, 50_000],
        },
        {
          scenario: {
            start,
            steps: [
              update('place', { x: 2 ** 31, y: 0, direction: 'east' }),
              update('evaluate', 'A'),
              read('coordinates'),
            ],
          },
          expected: [2 ** 31 + 1, 0],
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'long route',
      description: 'follow a route of that many letters',
      growth: {
        sizes: [100, 1000, 10_000],
        unit: 'letters',
        expected: 1,
        example: (size) =>
          `new Robot().evaluate('AARAALALAR'.repeat(${size / 10}))`,
      },
      prepare: ({ Robot }, size) => {
        const route = 'AARAALALAR'.repeat(size / 10)
        return () => {
          const robot = new Robot()
          robot.evaluate(route)
          return robot.coordinates
        }
      },
    },
  ],
  instance: {
    description: 'one robot',
    create: ({ Robot }, index) => {
      const robot = new Robot()
      robot.place({ x: index % 100, y: index % 7, direction: 'east' })
      robot.evaluate('LA')
      return robot
    },
  },
  misuses: [
    {
      description: 'Comparing the bearing with a misspelt one',
      code: `import { Robot } from './robot-simulator'
export const isHome = new Robot().bearing === 'North'`,
    },
    {
      description: 'Assigning to the bearing',
      code: `import { Robot } from './robot-simulator'
new Robot().bearing = 'east'`,
    },
    {
      description: 'Trying to move the robot through its coordinates',
      code: `import { Robot } from './robot-simulator'
new Robot().coordinates[0] = 5`,
    },
  ],
}
