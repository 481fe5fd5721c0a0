import fc from 'fast-check'
import { construct, type Probe, query } from 'reprise/probe'
import type * as Solution from './allergies'

const NAMES = [
  'eggs',
  'peanuts',
  'shellfish',
  'strawberries',
  'tomatoes',
  'chocolate',
  'pollen',
  'cats',
]

const score = fc.oneof(
  { withCrossShrink: true },
  fc.nat(1_000_000),
  fc.nat(255),
  fc.integer({ min: 254, max: 258 }),
)
const question = fc.oneof(
  fc.constant(query('list')),
  fc.constantFrom(...NAMES).map((name) => query('allergicTo', name)),
)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: score.map((each) => construct('Allergies', each)),
        steps: fc.array(question, { maxLength: 4 }),
      }),
      observe: '$.list()',
      large: [
        {
          scenario: { start: construct('Allergies', 2 ** 31 + 2) },
          expected: ['peanuts'],
        },
        {
          scenario: { start: construct('Allergies', 2 ** 32 + 129) },
          expected: ['eggs', 'cats'],
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'one question',
      description: 'read a new score, and ask about one allergen',
      prepare: ({ Allergies }) => {
        let score = 0
        return () => {
          score = (score + 37) % 256
          return new Allergies(score).allergicTo('pollen')
        }
      },
    },
    {
      name: 'list again',
      description: 'list the allergens of a patient who is already known',
      prepare: ({ Allergies }) => {
        const patients = [5, 70, 170, 255].map((each) => new Allergies(each))
        let turn = 0
        return () => {
          turn = (turn + 1) % patients.length
          return patients[turn].list()
        }
      },
    },
    {
      name: 'high score',
      description: 'list the allergens in a score of about that size',
      growth: {
        sizes: [10_000, 100_000, 1_000_000],
        unit: 'points',
        expected: 0,
        example: (size) => `new Allergies(${size}).list()`,
      },
      prepare: ({ Allergies }, size) => {
        let offset = 0
        return () => {
          offset = (offset + 37) % 256
          return new Allergies(size - offset).list()
        }
      },
    },
  ],
  instance: {
    description: 'one patient',
    create: ({ Allergies }, index) => new Allergies(index % 256),
  },
  misuses: [
    {
      description: 'Asking about a misspelt allergen',
      code: `import { Allergies } from './allergies'
new Allergies(2).allergicTo('peanut')`,
    },
    {
      description: 'Looking for a misspelt allergen in the list',
      code: `import { Allergies } from './allergies'
new Allergies(2).list().includes('peanut')`,
    },
  ],
}
