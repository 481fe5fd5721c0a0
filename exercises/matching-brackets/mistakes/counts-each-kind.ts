// A count for each kind forgets the order, so crossed pairs pass.

// Diagnosis: It looks as if pairs that cross, as in `[(])`, are accepted. A
// closing bracket must match the newest open bracket, so counting each kind is
// not enough.

const PAIRS = ['()', '[]', '{}']

export function isPaired(text: string): boolean {
  return PAIRS.every(([opener, closer]) => {
    let depth = 0
    for (const char of text) {
      if (char === opener) depth += 1
      if (char === closer) depth -= 1
      if (depth < 0) return false
    }
    return depth === 0
  })
}
