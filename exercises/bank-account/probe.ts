import fc from 'fast-check'
import { construct, type Probe, update } from 'reprise/probe'
import type * as Solution from './bank-account'

// Few and small, so that a withdrawal often meets the balance exactly.
const amount = fc.constantFrom(10, 20, 30, 1_000_000_000, -10)
const step = fc.oneof(
  fc.constantFrom(update('open'), update('close')),
  amount.map((pence) => update('deposit', pence)),
  amount.map((pence) => update('withdraw', pence)),
)

function accountAfter({ BankAccount }: typeof Solution, payments: number) {
  const account = new BankAccount()
  account.open()
  for (let i = 0; i < payments; i += 2) {
    account.deposit(30)
    account.withdraw(10)
  }
  return account
}

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: fc.constant(construct('BankAccount')),
        steps: fc
          .tuple(fc.nat(4), fc.array(step, { maxLength: 8 }))
          // Most accounts are opened first, or there would be little but refusals.
          .map(([draw, steps]) =>
            draw < 4 ? [update('open'), ...steps] : steps,
          ),
      }),
      observe: '$.balance',
      errors: 'class',
    },
  ],
  workloads: [
    {
      name: 'busy account',
      description: 'make that many payments, in and out by turns',
      growth: {
        sizes: [100, 600, 3600],
        unit: 'payments',
        expected: 1,
        example: (size) =>
          `const account = new BankAccount()\naccount.open()\nfor (let i = 0; i < ${size / 2}; i++) {\n  account.deposit(30)\n  account.withdraw(10)\n}`,
      },
      prepare: (solution, size) => () => accountAfter(solution, size).balance,
    },
  ],
  instance: {
    description: 'an account after 100 payments',
    create: (solution) => accountAfter(solution, 100),
  },
  misuses: [
    {
      description: 'Taking any error for a ValueError',
      code: `import type { ValueError } from './bank-account'
export const refusal: ValueError = new Error('The disk is full')`,
    },
  ],
}
