// A count for each kind forgets the order, so crossed pairs pass.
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
