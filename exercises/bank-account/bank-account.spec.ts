import fc from 'fast-check'
import { BankAccount, ValueError } from './bank-account'

fc.configureGlobal({ seed: 100, numRuns: 50 })

function accountWith(pence: number): BankAccount {
  const account = new BankAccount()
  account.open()
  if (pence > 0) account.deposit(pence)
  return account
}

function closedAccount(): BankAccount {
  const account = accountWith(900)
  account.close()
  return account
}

describe('an open account', () => {
  it('starts at 0', () => {
    const account = new BankAccount()
    account.open()
    expect(account.balance).toBe(0)
  })

  it('takes a deposit', () => {
    expect(accountWith(900).balance).toBe(900)
  })

  it('adds deposits up', () => {
    const account = accountWith(900)
    account.deposit(1)
    expect(account.balance).toBe(901)
  })

  it('pays out a withdrawal', () => {
    const account = accountWith(900)
    account.withdraw(250)
    expect(account.balance).toBe(650)
  })

  it('pays out its last penny, and stays open', () => {
    const account = accountWith(900)
    account.withdraw(900)
    expect(account.balance).toBe(0)
    account.deposit(5)
    expect(account.balance).toBe(5)
  })

  it('holds several of the largest deposit', () => {
    const account = accountWith(1_000_000_000)
    for (let i = 0; i < 4; i++) account.deposit(1_000_000_000)
    expect(account.balance).toBe(5_000_000_000)
  })

  it('throws when its balance is assigned', () => {
    const account: { balance: unknown } = accountWith(900)
    expect(() => (account.balance = 5)).toThrow()
  })

  it('is not affected by another account', () => {
    const mine = accountWith(900)
    const yours = accountWith(40)
    yours.close()
    expect(mine.balance).toBe(900)
  })
})

describe('a bad amount', () => {
  it('cannot be deposited when it is negative', () => {
    expect(() => accountWith(900).deposit(-1)).toThrow(ValueError)
    expect(ValueError.prototype).toBeInstanceOf(Error)
  })

  it('cannot be withdrawn when it is negative', () => {
    expect(() => accountWith(900).withdraw(-1)).toThrow(ValueError)
  })

  it('cannot be withdrawn when it is a penny too much', () => {
    expect(() => accountWith(900).withdraw(901)).toThrow(ValueError)
  })
})

describe('an account that was never opened', () => {
  it('has no balance', () => {
    expect(() => new BankAccount().balance).toThrow(ValueError)
  })

  it('moves no money', () => {
    expect(() => new BankAccount().deposit(5)).toThrow(ValueError)
    expect(() => new BankAccount().withdraw(5)).toThrow(ValueError)
  })

  it('cannot be closed', () => {
    expect(() => new BankAccount().close()).toThrow(ValueError)
  })
})

describe('an account that was closed', () => {
  it('has no balance', () => {
    const account = closedAccount()
    expect(() => account.balance).toThrow(ValueError)
  })

  it('moves no money', () => {
    const account = closedAccount()
    expect(() => account.deposit(5)).toThrow(ValueError)
    expect(() => account.withdraw(5)).toThrow(ValueError)
  })

  it('cannot be closed again', () => {
    const account = closedAccount()
    expect(() => account.close()).toThrow(ValueError)
  })

  it('starts from 0 when it is reopened', () => {
    const account = closedAccount()
    account.open()
    expect(account.balance).toBe(0)
  })
})

describe('opening twice', () => {
  it('is refused when there is money in the account', () => {
    const account = accountWith(900)
    expect(() => account.open()).toThrow(ValueError)
  })

  it('is refused when the balance is 0', () => {
    const account = accountWith(0)
    expect(() => account.open()).toThrow(ValueError)
  })
})

describe('any calls', () => {
  type Call = ['open' | 'close'] | ['deposit' | 'withdraw', number]

  const REFUSED = 'a ValueError'
  const amount = fc.constantFrom(1, 2, 3, 5, 1_000_000_000, -1, -1_000_000_000)
  const call: fc.Arbitrary<Call> = fc.oneof(
    fc.tuple(fc.constantFrom('open', 'close')),
    {
      arbitrary: fc.tuple(fc.constantFrom('deposit', 'withdraw'), amount),
      weight: 2,
    },
  )

  function make([method, pence = 0]: Call, account: BankAccount): string {
    if (method === 'open' || method === 'close') account[method]()
    else account[method](pence)
    return 'no error'
  }

  function outcomeOf(action: () => unknown): unknown {
    try {
      return action()
    } catch (error) {
      if (error instanceof ValueError) return REFUSED
      throw error
    }
  }

  /** The next balance, with null for closed, or undefined for a refusal. */
  function next(balance: number | null, [method, pence = 0]: Call) {
    if (method === 'open') return balance === null ? 0 : undefined
    if (balance === null || pence < 0) return undefined
    if (method === 'close') return null
    const result = method === 'deposit' ? balance + pence : balance - pence
    return result < 0 ? undefined : result
  }

  it('refuses just what the rules refuse, and keeps count', () => {
    fc.assert(
      fc.property(fc.array(call, { maxLength: 12 }), (callsAfterOpen) => {
        const accepted: Call[] = []
        let balance: number | null = 0
        for (const call of callsAfterOpen) {
          // A new account each time, so that none is used after a refusal.
          const account = accountWith(0)
          for (const earlier of accepted) make(earlier, account)
          const outcome = outcomeOf(() => make(call, account))
          const after = next(balance, call)
          expect(outcome).toBe(after === undefined ? REFUSED : 'no error')
          if (after === undefined) continue
          accepted.push(call)
          balance = after
          expect(outcomeOf(() => account.balance)).toBe(balance ?? REFUSED)
        }
      }),
    )
  })

  it('gives back every deposit, and not a penny more', () => {
    const pence = fc.integer({ min: 1, max: 1_000_000_000 })
    fc.assert(
      fc.property(fc.array(pence, { maxLength: 6 }), (deposits) => {
        const account = accountWith(0)
        for (const each of deposits) account.deposit(each)
        for (const each of deposits) account.withdraw(each)
        expect(account.balance).toBe(0)
        expect(() => account.withdraw(1)).toThrow(ValueError)
      }),
      { numRuns: 30 },
    )
  })
})
