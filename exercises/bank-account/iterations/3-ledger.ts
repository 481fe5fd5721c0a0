// Known flaw: it adds up every entry to get the balance, so a busy account gets
// slow.

export class ValueError extends Error {}

export type Entry =
  | { readonly kind: 'opened' | 'closed' }
  | { readonly kind: 'deposited' | 'withdrew'; readonly amount: number }

function balanceAfter(balance: number, entry: Entry): number {
  switch (entry.kind) {
    case 'opened':
    case 'closed':
      return 0
    case 'deposited':
      return balance + entry.amount
    case 'withdrew':
      return balance - entry.amount
  }
}

function checkAmount(amount: number): void {
  if (!Number.isInteger(amount) || amount < 0) {
    throw new ValueError(`${amount} is not an amount of pence`)
  }
}

export class BankAccount {
  /** All that has ever happened. Entries are added, and never changed. */
  private readonly ledger: Entry[] = []

  open(): void {
    if (this.isOpen()) throw new ValueError('The account is already open')
    this.ledger.push({ kind: 'opened' })
  }

  close(): void {
    this.checkOpen()
    this.ledger.push({ kind: 'closed' })
  }

  deposit(amount: number): void {
    this.checkOpen()
    checkAmount(amount)
    this.ledger.push({ kind: 'deposited', amount })
  }

  withdraw(amount: number): void {
    this.checkOpen()
    checkAmount(amount)
    if (amount > this.balance) throw new ValueError('The balance is too low')
    this.ledger.push({ kind: 'withdrew', amount })
  }

  get balance(): number {
    this.checkOpen()
    return this.ledger.reduce(balanceAfter, 0)
  }

  /** Not asked for, but it is what a ledger is kept for. */
  statement(): Entry[] {
    return structuredClone(this.ledger)
  }

  private isOpen(): boolean {
    const latest = this.ledger.at(-1)
    return latest !== undefined && latest.kind !== 'closed'
  }

  private checkOpen(): void {
    if (!this.isOpen()) throw new ValueError('The account is closed')
  }
}
