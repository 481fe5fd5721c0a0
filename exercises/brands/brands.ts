// These aliases keep nothing apart. Make each a type of its own.
export type Sku = string
export type Pence = number
export type Quantity = number

export interface Line {
  readonly sku: Sku
  readonly price: Pence
  readonly count: Quantity
}

export function isSku(text: string): text is Sku {
  throw new Error('Write isSku')
}

export function parseSku(text: string): Sku {
  throw new Error('Write parseSku')
}

export function pence(value: number): Pence {
  throw new Error('Write pence')
}

export function formatPence(amount: Pence): string {
  throw new Error('Write formatPence')
}

export function change(paid: Pence, due: Pence): Pence {
  throw new Error('Write change')
}

export function quantity(value: number): Quantity {
  throw new Error('Write quantity')
}

export function times(price: Pence, count: Quantity): Pence {
  throw new Error('Write times')
}

export function total(lines: readonly Line[]): Pence {
  throw new Error('Write total')
}
