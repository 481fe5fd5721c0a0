import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './narrowing'

const due = fc.oneof(
  fc.nat(9),
  fc.constantFrom(null, '', '0', 'Held at customs'),
  fc.date({
    min: new Date('2020-01-01'),
    max: new Date('2040-01-01'),
    noInvalidDate: true,
  }),
)

const text = fc.constantFrom('', 'Leeds')
const event = fc.oneof(
  fc.nat(900).map((grams) => ({ kind: 'posted', grams })),
  text.map((depot) => ({ kind: 'scanned', depot })),
  fc.option(text).map((signedBy) => ({ kind: 'delivered', signedBy })),
)
const nearMiss = fc
  .tuple(
    fc.constantFrom('posted', 'scanned', 'delivered', 'toString'),
    fc.constantFrom('grams', 'depot', 'signedBy'),
    fc.constantFrom(0, '', '12', null, undefined, true),
  )
  .map(([kind, field, value]) => ({ kind, [field]: value }))
const item = fc.oneof(fc.constantFrom(null, undefined, 0, 'posted'), event)
const batch = fc.array(item, { maxLength: 3 })
const feed = fc.oneof(item, fc.array(fc.oneof(item, batch), { maxLength: 4 }))

const LARGE_BATCH = "Array(200000).fill({ kind: 'posted', grams: 1 })"
const FEED_LENGTH = 1000

export const probe: Probe<typeof Solution> = {
  subjects: [
    { scenarios: due.map((due) => ({ start: call('describeDue', due) })) },
    { scenarios: event.map((one) => ({ start: call('describeEvent', one) })) },
    {
      scenarios: fc
        .oneof(item, nearMiss)
        .map((value) => ({ start: call('isParcelEvent', value) })),
    },
    {
      scenarios: feed.map((feed) => ({ start: call('readEvents', feed) })),
      large: [
        {
          // As an argument, the feed would be written down, which takes far
          // longer than reading it.
          scenario: { start: call(`readEvents([${LARGE_BATCH}]).at`, -1) },
          expected: { kind: 'posted', grams: 1 },
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'check',
      description: `check ${FEED_LENGTH} values, a quarter of them nonsense`,
      prepare: ({ isParcelEvent }) => {
        const samples = [
          { kind: 'posted', grams: 450 },
          { kind: 'scanned', depot: 'Leeds' },
          { kind: 'delivered', signedBy: null },
          { kind: 'scanned', depot: 7 },
        ]
        const values = Array.from({ length: FEED_LENGTH }, (_, index) => ({
          ...samples[index % samples.length],
        }))
        return () => values.filter((value) => isParcelEvent(value)).length
      },
    },
  ],
  misuses: [
    {
      description: 'Changing an event after it was checked',
      code: `import { readEvents } from './narrowing'
for (const event of readEvents([])) {
  if (event.kind === 'posted') event.grams = 0
}`,
    },
    {
      description: "Reading a field without checking the event's kind",
      code: `import { readEvents } from './narrowing'
readEvents([]).map((event) => event.depot)`,
    },
  ],
}
