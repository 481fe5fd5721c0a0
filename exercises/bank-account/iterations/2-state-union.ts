const MESSAGES = {
  'already-open': 'The account is already open',
  closed: 'The account is closed',
  'bad-amount': 'The amount must be a whole number of pence, and not negative',
  'low-balance': 'The balance is too low',
}

export class ValueError extends Error {
  /** A caller can switch on `reason`, and need not read the message. */
  constructor(readonly reason: keyof typeof MESSAGES) {
    super(MESSAGES[reason])
  }
}

/** A closed account has no funds, so there are none to use by mistake. */
type Closed = { readonly status: 'closed' }
type Open = { readonly status: 'open'; funds: number }

function checkAmount(amount: number): void {
  if (!Number.isInteger(amount) || amount < 0)
    throw new ValueError('bad-amount')
}

export class BankAccount {
  private state: Closed | Open = { status: 'closed' }

  open(): void {
    if (this.state.status === 'open') throw new ValueError('already-open')
    this.state = { status: 'open', funds: 0 }
  }

  close(): void {
    this.requireOpen()
    this.state = { status: 'closed' }
  }

  deposit(amount: number): void {
    const account = this.requireOpen()
    checkAmount(amount)
    account.funds += amount
  }

  withdraw(amount: number): void {
    const account = this.requireOpen()
    checkAmount(amount)
    if (amount > account.funds) throw new ValueError('low-balance')
    account.funds -= amount
  }

  get balance(): number {
    return this.requireOpen().funds
  }

  /** `this.state.funds` does not compile without a check such as this one. */
  private requireOpen(): Open {
    if (this.state.status === 'closed') throw new ValueError('closed')
    return this.state
  }
}
