import fc from 'fast-check'
import { call, type Call, type Probe } from 'reprise/probe'
import type * as Solution from './brands'

const padding = fc.constantFrom('', '', ' ', 'X', '1')
const typed = fc
  .tuple(padding, fc.constantFrom('TEA-0042', 'jam-0007', 'TE-42'), padding)
  .map((parts) => parts.join(''))

const amount = fc
  .oneof(
    { arbitrary: fc.nat(500), weight: 4 },
    fc.constantFrom(-1, 0.5, NaN, Number.MAX_SAFE_INTEGER),
  )
  .map((value) => call('pence', value))
const count = fc
  .oneof(
    { arbitrary: fc.integer({ min: 1, max: 9 }), weight: 4 },
    fc.constantFrom(0, 1.5, 999, 1000),
  )
  .map((value) => call('quantity', value))
const line = fc.record({
  sku: fc.constant(call('parseSku', 'TEA-0042')),
  price: amount,
  count,
})
const sum: fc.Arbitrary<Call> = fc.oneof(
  amount,
  fc.tuple(amount, amount).map((args) => call('change', ...args)),
  fc.tuple(amount, count).map((args) => call('times', ...args)),
  fc.array(line, { maxLength: 3 }).map((lines) => call('total', lines)),
)

const BILL_LENGTH = 1000

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc
        .tuple(fc.constantFrom('isSku', 'parseSku'), typed)
        .map(([name, text]) => ({ start: call(name, text) })),
      errors: 'class',
    },
    {
      scenarios: sum.map((sum) => ({ start: call('formatPence', sum) })),
      errors: 'class',
    },
  ],
  workloads: [
    {
      name: 'long bill',
      description: `make ${BILL_LENGTH} lines and add them up`,
      prepare: ({ parseSku, pence, quantity, total }) => {
        const sku = parseSku('TEA-0042')
        const prices = [...Array(BILL_LENGTH).keys()]
        return () =>
          total(
            prices.map((price) => ({
              sku,
              price: pence(price),
              count: quantity(3),
            })),
          )
      },
    },
  ],
  instance: {
    description: 'one price and one count, in a pair',
    create: ({ pence, quantity }, index) => [pence(index), quantity(3)],
  },
  misuses: [
    {
      description: 'Reading a field that is not there at run time',
      code: `import { pence } from './brands'
pence(250).brand.toUpperCase()`,
    },
    {
      description: 'Adding a count to a price',
      code: `import { pence, quantity } from './brands'
pence(pence(250) + quantity(3))`,
    },
    {
      description: 'Getting round the check with a cast',
      code: `import { formatPence, type Pence } from './brands'
formatPence(-5 as Pence)`,
    },
  ],
}
