// `!this.funds` is true for 0 as well as null, so open misses an empty account.
// Diagnosis: It looks as if `open` does not throw on an open account whose
// balance is 0. Check whether the balance is used as a condition, where 0
// counts as false.
export class ValueError extends Error {}

export class BankAccount {
  private funds: number | null = null

  open(): void {
    if (!this.funds) this.funds = 0
    else throw new ValueError('The account is already open')
  }

  close(): void {
    if (this.funds === null) throw new ValueError('The account is closed')
    this.funds = null
  }

  deposit(amount: number): void {
    if (amount < 0) throw new ValueError('The amount is negative')
    this.funds = this.balance + amount
  }

  withdraw(amount: number): void {
    if (amount < 0) throw new ValueError('The amount is negative')
    if (amount > this.balance) throw new ValueError('The balance is too low')
    this.funds = this.balance - amount
  }

  get balance(): number {
    if (this.funds === null) throw new ValueError('The account is closed')
    return this.funds
  }
}
