import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './patterns'

const town = fc.constantFrom('York', 'Hull', 'Ely')
const address = fc.record(
  { name: fc.constant('Ada'), town, country: fc.constantFrom('Peru', '') },
  { requiredKeys: ['name', 'town'], noNullPrototype: true },
)
const grams = fc.oneof(
  { withCrossShrink: true },
  fc.integer({ min: 1, max: 20_000 }),
  fc
    .tuple(fc.constantFrom(100, 2000, 10_000), fc.constantFrom(0, 0.5, 1, -1))
    .map(([limit, off]) => limit + off),
)
const itemOf = (...kinds: string[]) =>
  fc.record(
    {
      kind: fc.constantFrom(...kinds),
      grams,
      to: address,
      fragile: fc.boolean(),
      sender: fc.constant('Bo'),
    },
    { requiredKeys: ['kind', 'grams', 'to'], noNullPrototype: true },
  )
const item = itemOf('card', 'letter', 'parcel')
const mark = fc.string({
  unit: fc.constantFrom(...'AMNZ09!*az@[/: '),
  maxLength: 2,
})
const calling = (callee: string, argument: fc.Arbitrary<unknown>) =>
  argument.map((value) => ({ start: call(callee, value) }))

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.oneof(
        calling('label', item),
        calling('anonymous', item),
        calling('nextStop', fc.array(town, { maxLength: 5 })),
      ),
    },
    { scenarios: calling('bayFor', mark) },
    {
      scenarios: calling(
        'postage',
        itemOf('card', 'letter', 'parcel', 'crate'),
      ),
      errors: 'message',
    },
  ],
  workloads: [
    {
      name: 'next stop',
      description: 'announce the next stop of a route that long',
      growth: {
        sizes: [100, 1000, 10_000],
        unit: 'towns',
        expected: 0,
        example: (size) => `nextStop(Array(${size}).fill('York'))`,
      },
      prepare: ({ nextStop }, size) => {
        const route = Array.from({ length: size }, (_, stop) => `Town ${stop}`)
        return () => nextStop(route)
      },
    },
  ],
  misuses: [
    {
      description: 'Asking an anonymous item for its sender',
      code: "import { anonymous } from './patterns'\nconst to = { name: 'Ada', town: 'Ely' }\nanonymous({ kind: 'card', grams: 5, to }).sender",
    },
    {
      description: 'Misspelling a bay',
      code: "import { bayFor } from './patterns'\nconst isUrgent = bayFor('!') === 'expres'",
    },
  ],
}
