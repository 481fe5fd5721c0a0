// Equal numbers of opening and closing brackets say nothing of their order.

// Diagnosis: It looks as if `)(` is accepted. Equal numbers of opening and
// closing brackets are not enough: each bracket must open before it closes.

const PAIRS = ['()', '[]', '{}']

export function isPaired(text: string): boolean {
  const count = (bracket: string): number => text.split(bracket).length - 1
  return PAIRS.every(([opener, closer]) => count(opener) === count(closer))
}
