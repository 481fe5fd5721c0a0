export type Edit = (line: string) => string

export const shout: Edit = (line) => {
  throw new Error('Write shout')
}

export function prefix(start: string): Edit {
  throw new Error('Write prefix')
}

export function numbering(): Edit {
  throw new Error('Write numbering')
}

export function chain(edits: readonly Edit[]): Edit {
  throw new Error('Write chain')
}

// `unknown` allows any value at all. Write a function type in its place.
export type Listener = unknown

export function tap(listener: Listener): Edit {
  throw new Error('Write tap')
}
