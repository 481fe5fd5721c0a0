const SKU_PATTERN = /^[A-Z]{3}-\d{4}$/
const PENCE_PER_POUND = 100
const MAX_QUANTITY = 999

declare const brand: unique symbol

export type Sku = string & { readonly [brand]: 'Sku' }

// A private field belongs to its own class, so these two are different types
// although they look alike. Without it, each would pass for the other.
export class Pence {
  readonly #value: number

  constructor(value: number) {
    if (!Number.isSafeInteger(value) || value < 0) {
      throw new RangeError(`${value} is not an amount in pence`)
    }
    this.#value = value
  }

  get value(): number {
    return this.#value
  }
}

export class Quantity {
  readonly #value: number

  constructor(value: number) {
    if (!Number.isInteger(value) || value < 1 || value > MAX_QUANTITY) {
      throw new RangeError(`${value} is not a count from 1 to ${MAX_QUANTITY}`)
    }
    this.#value = value
  }

  get value(): number {
    return this.#value
  }
}

export interface Line {
  readonly sku: Sku
  readonly price: Pence
  readonly count: Quantity
}

export function isSku(text: string): text is Sku {
  return SKU_PATTERN.test(text)
}

export function parseSku(text: string): Sku {
  const tidy = text.trim().toUpperCase()
  if (isSku(tidy)) return tidy
  throw new RangeError(`'${text}' is not a code such as 'TEA-0042'`)
}

export function pence(value: number): Pence {
  return new Pence(value)
}

export function formatPence(amount: Pence): string {
  const pounds = Math.floor(amount.value / PENCE_PER_POUND)
  const rest = String(amount.value % PENCE_PER_POUND).padStart(2, '0')
  return `£${pounds}.${rest}`
}

export function change(paid: Pence, due: Pence): Pence {
  return pence(paid.value - due.value)
}

export function quantity(value: number): Quantity {
  return new Quantity(value)
}

export function times(price: Pence, count: Quantity): Pence {
  return pence(price.value * count.value)
}

export function total(lines: readonly Line[]): Pence {
  let sum = 0
  for (const { price, count } of lines) sum += times(price, count).value
  return pence(sum)
}
