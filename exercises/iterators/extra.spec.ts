import { lines, take } from './iterators'

/** Counts the calls of `return`. A generator would hide all but the first. */
function sourceOf(...values: string[]) {
  const source = {
    closes: 0,
    [Symbol.iterator](): Iterator<string> {
      const rest = values.values()
      return {
        next: () => rest.next(),
        return() {
          source.closes++
          return { done: true, value: undefined }
        },
      }
    },
  }
  return source
}

describe('an iterator gives no more values after its caller stops early', () => {
  it('gives no more from take after its caller stops early', () => {
    const taken = take(['a', 'b', 'c'], 3)
    // Destructuring stops early, as a loop with a `break` does.
    const [first] = taken
    expect(first).toBe('a')
    expect(taken.next().done).toBe(true)
  })

  it('gives no more from lines after its caller stops in the middle of a chunk', () => {
    const reader = lines(['up\ndown\n'])
    const [first] = reader
    expect(first).toBe('up')
    expect(reader.next().done).toBe(true)
  })
})

describe('a source is closed only once', () => {
  it('does not close the source again when take is asked for more after its end', () => {
    const source = sourceOf('a', 'b', 'c')
    const taken = take(source, 2)
    expect([...taken]).toEqual(['a', 'b'])
    taken.next()
    expect(source.closes).toBe(1)
  })

  it('does not close the source again when lines is stopped twice', () => {
    const source = sourceOf('up\n', 'down\n')
    const reader = lines(source)
    reader.next()
    reader.return?.()
    reader.return?.()
    expect(source.closes).toBe(1)
  })
})
