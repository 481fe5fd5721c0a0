import fc from 'fast-check'
import CircularBuffer, {
  BufferEmptyError,
  BufferFullError,
} from './circular-buffer'

fc.configureGlobal({ seed: 360, numRuns: 60 })

function bufferOf<T>(capacity: number, items: T[]): CircularBuffer<T> {
  const buffer = new CircularBuffer<T>(capacity)
  for (const item of items) buffer.write(item)
  return buffer
}

function readMany<T>(buffer: CircularBuffer<T>, count: number): unknown[] {
  return Array.from({ length: count }, () => buffer.read())
}

describe('writing and reading', () => {
  it('gives back what was written', () => {
    const buffer = new CircularBuffer<string>(3)
    buffer.write('rain')
    expect(buffer.read()).toBe('rain')
  })

  it('gives the oldest item first', () => {
    const buffer = bufferOf(3, ['rain', 'fog', 'sun'])
    expect(readMany(buffer, 3)).toEqual(['rain', 'fog', 'sun'])
  })

  it('keeps the order when writes and reads take turns', () => {
    const buffer = bufferOf(4, ['rain', 'fog'])
    expect(buffer.read()).toBe('rain')
    buffer.write('sun')
    expect(readMany(buffer, 2)).toEqual(['fog', 'sun'])
  })

  it('uses the room that a read leaves', () => {
    const buffer = bufferOf(2, ['rain', 'fog'])
    buffer.read()
    buffer.write('sun')
    expect(readMany(buffer, 2)).toEqual(['fog', 'sun'])
  })

  it('passes on many more items than it can hold', () => {
    const buffer = bufferOf(3, [1, 2])
    for (let item = 3; item <= 12; item++) {
      buffer.write(item)
      expect(buffer.read()).toBe(item - 2)
    }
  })
})

describe('empty and full', () => {
  it('throws BufferEmptyError before the first write', () => {
    const buffer = new CircularBuffer<string>(2)
    expect(() => buffer.read()).toThrow(BufferEmptyError)
  })

  it('throws BufferEmptyError once everything has been read', () => {
    const buffer = bufferOf(2, ['rain', 'fog'])
    readMany(buffer, 2)
    expect(() => buffer.read()).toThrow(BufferEmptyError)
  })

  it('throws BufferFullError at one item too many', () => {
    const buffer = bufferOf(3, ['rain', 'fog', 'sun'])
    expect(() => buffer.write('hail')).toThrow(BufferFullError)
  })

  it('goes straight from empty to full with a capacity of 1', () => {
    const buffer = bufferOf(1, ['rain'])
    expect(() => buffer.write('fog')).toThrow(BufferFullError)
    expect(buffer.read()).toBe('rain')
    expect(() => buffer.read()).toThrow(BufferEmptyError)
  })

  it('is unchanged by a write that throws', () => {
    const buffer = bufferOf(2, ['rain', 'fog'])
    expect(() => buffer.write('sun')).toThrow(BufferFullError)
    expect(readMany(buffer, 2)).toEqual(['rain', 'fog'])
    expect(() => buffer.read()).toThrow(BufferEmptyError)
  })

  it('is unchanged by a read that throws', () => {
    const buffer = new CircularBuffer<string>(3)
    expect(() => buffer.read()).toThrow(BufferEmptyError)
    buffer.write('rain')
    expect(buffer.read()).toBe('rain')
  })
})

describe('forceWrite', () => {
  it('drops nothing while there is room', () => {
    const buffer = bufferOf(3, ['rain', 'fog'])
    buffer.forceWrite('sun')
    expect(readMany(buffer, 3)).toEqual(['rain', 'fog', 'sun'])
  })

  it('drops the oldest item when full, and adds the new one last', () => {
    const buffer = bufferOf(3, ['rain', 'fog', 'sun'])
    buffer.forceWrite('hail')
    expect(readMany(buffer, 3)).toEqual(['fog', 'sun', 'hail'])
    expect(() => buffer.read()).toThrow(BufferEmptyError)
  })

  it('leaves a full buffer full', () => {
    const buffer = bufferOf(2, ['rain', 'fog'])
    buffer.forceWrite('sun')
    expect(() => buffer.write('hail')).toThrow(BufferFullError)
  })

  it('keeps the latest items of a long run', () => {
    const buffer = new CircularBuffer<number>(100)
    for (let item = 1; item <= 250; item++) buffer.forceWrite(item)
    expect(readMany(buffer, 3)).toEqual([151, 152, 153])
  })
})

describe('clear', () => {
  it('leaves nothing to read', () => {
    const buffer = bufferOf(3, ['rain', 'fog'])
    buffer.clear()
    expect(() => buffer.read()).toThrow(BufferEmptyError)
  })

  it('leaves the capacity as it was', () => {
    const buffer = bufferOf(2, ['rain', 'fog'])
    buffer.clear()
    buffer.write('sun')
    buffer.write('hail')
    expect(() => buffer.write('snow')).toThrow(BufferFullError)
  })

  it('starts afresh after some reading and writing', () => {
    const buffer = bufferOf(3, ['rain', 'fog'])
    buffer.read()
    buffer.clear()
    buffer.write('sun')
    buffer.write('hail')
    expect(readMany(buffer, 2)).toEqual(['sun', 'hail'])
  })
})

describe('any items', () => {
  it('holds 0, the empty string and false like other items', () => {
    const buffer = bufferOf<unknown>(3, [0, '', false])
    expect(() => buffer.write(1)).toThrow(BufferFullError)
    expect(readMany(buffer, 3)).toEqual([0, '', false])
    buffer.forceWrite(0)
    expect(buffer.read()).toBe(0)
  })

  it('holds the same item twice', () => {
    expect(readMany(bufferOf(3, [7, 7, 8]), 3)).toEqual([7, 7, 8])
  })

  it('holds an array as one item', () => {
    expect(bufferOf(2, [[31, 44]]).read()).toEqual([31, 44])
  })

  it('keeps two buffers apart', () => {
    const north = bufferOf(1, ['snow'])
    const south = bufferOf(2, ['sun'])
    expect(() => north.write('hail')).toThrow(BufferFullError)
    expect([south.read(), north.read()]).toEqual(['sun', 'snow'])
  })
})

describe('any calls', () => {
  const method = fc.oneof(
    { arbitrary: fc.constantFrom('write', 'forceWrite', 'read'), weight: 9 },
    { arbitrary: fc.constant('clear'), weight: 1 },
  )
  const methods = fc.array(method, { maxLength: 30, size: 'max' })

  it('passes on the items 1, 2, 3 and so on in order', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 5 }),
        methods,
        (capacity, calls) => {
          const buffer = new CircularBuffer<number>(capacity)
          // The items count up, so two numbers say which should be inside.
          let oldest = 1
          let next = 1
          for (const call of calls) {
            const isFull = next - oldest === capacity
            if (call === 'read' && oldest === next) {
              expect(() => buffer.read()).toThrow(BufferEmptyError)
            } else if (call === 'read') {
              expect(buffer.read()).toBe(oldest++)
            } else if (call === 'clear') {
              buffer.clear()
              oldest = next
            } else if (call === 'forceWrite') {
              buffer.forceWrite(next++)
              if (isFull) oldest += 1
            } else if (isFull) {
              expect(() => buffer.write(next)).toThrow(BufferFullError)
            } else {
              buffer.write(next++)
            }
          }
        },
      ),
    )
  })

  it('ends up with the last items that were forced in', () => {
    const numbers = fc.array(fc.nat(9), { maxLength: 25, size: 'max' })
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 9 }),
        numbers,
        (capacity, items) => {
          const buffer = new CircularBuffer<number>(capacity)
          for (const item of items) buffer.forceWrite(item)
          const last = items.slice(-capacity)
          expect(readMany(buffer, last.length)).toEqual(last)
        },
      ),
    )
  })
})
