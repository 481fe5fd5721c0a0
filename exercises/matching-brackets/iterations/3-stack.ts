const CLOSER_OF = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
])
const CLOSERS = new Set(CLOSER_OF.values())

export function isPaired(text: string): boolean {
  // The closing brackets that are still owed, with the innermost last.
  const owed: string[] = []

  for (const char of text) {
    const closer = CLOSER_OF.get(char)
    if (closer !== undefined) {
      owed.push(closer)
    } else if (CLOSERS.has(char)) {
      // With nothing owed, `pop` gives `undefined`, which matches no bracket.
      if (owed.pop() !== char) return false
    }
  }

  return owed.length === 0
}
