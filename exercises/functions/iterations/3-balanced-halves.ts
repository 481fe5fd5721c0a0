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

/**
 * Four edits become compose(compose(a, b), compose(c, d)). Twice as many
 * edits make the calls only one level deeper.
 */
export function chain(edits: readonly Edit[]): Edit {
  if (edits.length === 0) return unchanged
  if (edits.length === 1) return edits[0]

  const middle = Math.floor(edits.length / 2)
  const firstHalf = chain(edits.slice(0, middle))
  const secondHalf = chain(edits.slice(middle))
  return compose(firstHalf, secondHalf)
}

export type Listener = (line: string) => void

export function tap(listener: Listener): Edit {
  return (line) => {
    listener(line)
    return line
  }
}
