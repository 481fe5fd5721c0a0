import { expectTypeOf } from 'expect-type'
import { BankAccount, ValueError } from './bank-account'

function accountWith(pence: number): BankAccount {
  const account = new BankAccount()
  account.open()
  if (pence > 0) account.deposit(pence)
  return account
}

describe('a refused call changes nothing', () => {
  it('keeps the balance after a bad amount', () => {
    const account = accountWith(900)
    expect(() => account.withdraw(901)).toThrow(ValueError)
    expect(account.balance).toBe(900)
    expect(() => account.withdraw(-1)).toThrow(ValueError)
    expect(account.balance).toBe(900)
    expect(() => account.deposit(-1)).toThrow(ValueError)
    expect(account.balance).toBe(900)
  })

  it('keeps the balance after a second open', () => {
    const account = accountWith(900)
    expect(() => account.open()).toThrow(ValueError)
    expect(account.balance).toBe(900)
  })

  it('stays closed and empty after a deposit into a closed account', () => {
    const account = new BankAccount()
    expect(() => account.deposit(5)).toThrow(ValueError)
    account.open()
    expect(account.balance).toBe(0)
  })
})

describe('an amount that is not a whole number is refused', () => {
  it.each([0.5, NaN, Infinity])('refuses %d', (amount) => {
    expect(() => accountWith(900).deposit(amount)).toThrow(ValueError)
    expect(() => accountWith(900).withdraw(amount)).toThrow(ValueError)
  })
})

describe('ValueError is a type of its own', () => {
  it('does not take a plain Error for a ValueError', () => {
    // @ts-expect-error a plain Error must not fit the type ValueError
    const refusal: ValueError = new Error('The disk is full')
    expect(refusal).not.toBeInstanceOf(ValueError)
  })
})

describe('assigning to balance does not compile', () => {
  it('does not let the balance be assigned', () => {
    const account = accountWith(900)
    const forge = () => {
      // @ts-expect-error balance must be a getter with no setter
      account.balance = 5
    }
    expect(forge).toThrow()
    expect(account.balance).toBe(900)
  })
})

describe('no parameter or result has the type any', () => {
  it('has no amount or balance of type any', () => {
    const account = accountWith(0)
    expectTypeOf(account.balance).not.toBeAny()
    expectTypeOf(account.deposit).parameter(0).not.toBeAny()
    expectTypeOf(account.withdraw).parameter(0).not.toBeAny()
  })
})
