// Known flaw: very deep nesting overflows the call stack.

const CLOSER_OF = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
])
const CLOSERS = new Set(CLOSER_OF.values())

/** The whole text is read like the inside of a pair that no bracket closes. */
const END_OF_TEXT = ''

export function isPaired(text: string): boolean {
  // Shared by all the calls below, so each goes on where the last one stopped.
  let position = 0

  /** Reads the inside of one pair, and says whether `expected` ended it. */
  function readUpTo(expected: string): boolean {
    while (position < text.length) {
      const char = text[position]
      position += 1
      if (CLOSERS.has(char)) return char === expected

      const closer = CLOSER_OF.get(char)
      if (closer !== undefined && !readUpTo(closer)) return false
    }
    return expected === END_OF_TEXT
  }

  return readUpTo(END_OF_TEXT)
}
