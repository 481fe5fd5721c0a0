import fc from 'fast-check'
import { call, code, type Probe } from 'reprise/probe'
import type * as Solution from './wordy'

const number = fc.integer({ min: -20, max: 20 })
const operation = fc.constantFrom(
  'plus',
  'minus',
  'multiplied by',
  'divided by',
)
const step = fc
  .tuple(operation, number)
  .filter(([word, n]) => word !== 'divided by' || n !== 0)
const good = fc
  .tuple(number, fc.array(step, { maxLength: 4 }))
  .map(([first, steps]) => [first, ...steps.flat()])
const wordLost = fc
  .tuple(good, fc.nat(8))
  .map(([words, lost]) => words.toSpliced(lost % words.length, 1))
const wordUnknown = fc
  .tuple(good, fc.constantFrom('halved', 'modulo 2', 'constructor 2'))
  .map(([words, ending]) => [...words, ending])
const question = fc
  .oneof({ withCrossShrink: true }, good, good, wordLost, wordUnknown)
  .map((words) => `${['What is', ...words].join(' ')}?`)

const THERE_AND_BACK = ' multiplied by 1000 divided by 1000'
const longQuestion = (steps: number): string =>
  `'What is 0' + ' plus 1'.repeat(${steps}) + '?'`

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: question.map((text) => ({ start: call('answer', text) })),
      // The instructions take -0 and 0 as the same answer.
      observe: '$ + 0',
      errors: 'message',
      large: [
        {
          scenario: { start: call('answer', code(longQuestion(15_000))) },
          expected: 15_000,
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'short question',
      description: 'answer a question of three steps',
      prepare:
        ({ answer }) =>
        () =>
          answer('What is 19 plus 23 divided by -4 multiplied by 6?'),
    },
    {
      name: 'long question',
      description: 'answer a question of that many steps',
      growth: {
        sizes: [200, 1500, 8000],
        unit: 'steps',
        expected: 1,
        example: (size) =>
          `answer('What is 7' + '${THERE_AND_BACK}'.repeat(${size / 2}) + '?')`,
      },
      prepare: ({ answer }, size) => {
        const steps = THERE_AND_BACK.repeat(size / 2)
        return () => answer(`What is 7${steps}?`)
      },
    },
  ],
}
