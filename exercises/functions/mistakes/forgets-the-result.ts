// Each edit is given the original line, so only the last one counts.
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

export function chain(edits: readonly Edit[]): Edit {
  return (line) => {
    let result = line
    for (const edit of edits) {
      result = edit(line)
    }
    return result
  }
}

export type Listener = (line: string) => void

export function tap(listener: Listener): Edit {
  return (line) => {
    listener(line)
    return line
  }
}
