import fc from 'fast-check'
import { call, code, type Probe } from 'reprise/probe'
import type * as Solution from './bindings'

const size = fc.constantFrom('small', 'medium', 'large')
const name = fc.constantFrom('Ada', 'Mary Ann', 'Zoë', "O'Neill")

export const probe: Probe<typeof Solution> = {
  subjects: [
    { scenarios: name.map((each) => ({ start: call('greeting', each) })) },
    { scenarios: size.map((each) => ({ start: call('priceOf', each) })) },
    {
      scenarios: fc
        .tuple(fc.array(size, { maxLength: 6 }), fc.boolean())
        .map(([order, ownCups]) => ({ start: call('bill', order, ownCups) })),
      large: [
        {
          scenario: {
            start: call('bill', code("Array(50_000).fill('small')"), true),
          },
          expected: 9_750_000,
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'a round of drinks',
      description: 'work out the bill for 12 drinks',
      prepare: ({ bill }) => {
        const sizes = ['small', 'medium', 'large'] as const
        const order = [...sizes, ...sizes, ...sizes, ...sizes]
        return () => bill(order, true)
      },
    },
  ],
  misuses: [
    {
      description: 'Asking for a fourth size',
      code: "import { SIZES } from './bindings'\nconst size = SIZES[3]",
    },
    {
      description: 'Taking a price for pounds',
      code: "import { priceOf } from './bindings'\nconst isRight = priceOf('small') === 2.2",
    },
  ],
}
