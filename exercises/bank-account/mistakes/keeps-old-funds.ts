// Nothing resets the funds, so a reopened account has its old balance.
export class ValueError extends Error {}

export class BankAccount {
  private isOpen = false
  private funds = 0

  open(): void {
    if (this.isOpen) throw new ValueError('The account is already open')
    this.isOpen = true
  }

  close(): void {
    this.checkOpen()
    this.isOpen = false
  }

  deposit(amount: number): void {
    this.checkOpen()
    this.checkAmount(amount)
    this.funds += amount
  }

  withdraw(amount: number): void {
    this.checkOpen()
    this.checkAmount(amount)
    if (amount > this.funds) throw new ValueError('The balance is too low')
    this.funds -= amount
  }

  get balance(): number {
    this.checkOpen()
    return this.funds
  }

  private checkOpen(): void {
    if (!this.isOpen) throw new ValueError('The account is closed')
  }

  private checkAmount(amount: number): void {
    if (amount < 0) throw new ValueError('The amount is negative')
  }
}
