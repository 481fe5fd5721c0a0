// Known flaw: the calls nest one level deeper for each edit, so a chain of
// 50,000 edits overflows the stack.

export type Edit = (line: string) => string

export const shout: Edit = (line) => `${line.toUpperCase()}!`

export function prefix(start: string): Edit {
  return (line) => `${start}${line}`
}

export function numbering(): Edit {
  let count = 0
  return (line) => {
    count += 1
    return `${count}. ${line}`
  }
}

const unchanged: Edit = (line) => line

function compose(first: Edit, second: Edit): Edit {
  return (line) => second(first(line))
}

/** Three edits become compose(compose(compose(unchanged, a), b), c). */
export function chain(edits: readonly Edit[]): Edit {
  let combined = unchanged
  for (const edit of edits) {
    combined = compose(combined, edit)
  }
  return combined
}

export type Listener = (line: string) => void

export function tap(listener: Listener): Edit {
  return (line) => {
    listener(line)
    return line
  }
}
