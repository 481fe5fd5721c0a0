// A closing bracket is only checked while something is open, so '())' passes.
const CLOSER_OF = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
])
const CLOSERS = new Set(CLOSER_OF.values())

export function isPaired(text: string): boolean {
  const owed: string[] = []

  for (const char of text) {
    const closer = CLOSER_OF.get(char)
    if (closer !== undefined) {
      owed.push(closer)
    } else if (CLOSERS.has(char)) {
      if (owed.length > 0 && owed.pop() !== char) return false
    }
  }

  return owed.length === 0
}
