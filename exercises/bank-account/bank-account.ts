export class ValueError extends Error {}

export class BankAccount {
  open(): void {
    throw new Error('Write open')
  }

  close(): void {
    throw new Error('Write close')
  }

  deposit(amount: number): void {
    throw new Error('Write deposit')
  }

  withdraw(amount: number): void {
    throw new Error('Write withdraw')
  }

  get balance(): number {
    throw new Error('Write balance')
  }
}
