// The pattern has no `^` or `$`, so any text that holds a code is a Sku.
const SKU_PATTERN = /[A-Z]{3}-\d{4}/
const PENCE_PER_POUND = 100
const MAX_QUANTITY = 999

export type Sku = string & { readonly brand: 'Sku' }
export type Pence = number & { readonly brand: 'Pence' }
export type Quantity = number & { readonly brand: 'Quantity' }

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
  if (!Number.isSafeInteger(value) || value < 0) {
    throw new RangeError(`${value} is not an amount in pence`)
  }
  return value as Pence
}

export function formatPence(amount: Pence): string {
  const pounds = Math.floor(amount / PENCE_PER_POUND)
  const rest = String(amount % PENCE_PER_POUND).padStart(2, '0')
  return `£${pounds}.${rest}`
}

export function change(paid: Pence, due: Pence): Pence {
  return pence(paid - due)
}

export function quantity(value: number): Quantity {
  if (!Number.isInteger(value) || value < 1 || value > MAX_QUANTITY) {
    throw new RangeError(`${value} is not a count from 1 to ${MAX_QUANTITY}`)
  }
  return value as Quantity
}

export function times(price: Pence, count: Quantity): Pence {
  return pence(price * count)
}

export function total(lines: readonly Line[]): Pence {
  let sum = 0
  for (const { price, count } of lines) sum += times(price, count)
  return pence(sum)
}
