import { expectTypeOf } from 'expect-type'
import CircularBuffer, {
  BufferEmptyError,
  BufferFullError,
} from './circular-buffer'

function bufferOf<T>(capacity: number, items: T[]): CircularBuffer<T> {
  const buffer = new CircularBuffer<T>(capacity)
  for (const item of items) buffer.write(item)
  return buffer
}

describe('each error has its own class and name', () => {
  it('lets a caller tell the two errors apart', () => {
    const empty = new CircularBuffer<string>(1)
    const full = bufferOf(1, ['rain'])
    expect(() => empty.read()).not.toThrow(BufferFullError)
    expect(() => full.write('fog')).not.toThrow(BufferEmptyError)
  })

  it('names each error after its class', () => {
    const empty = new CircularBuffer<string>(1)
    const full = bufferOf(1, ['rain'])
    const named = (name: string) => expect.objectContaining({ name })
    expect(() => empty.read()).toThrow(named('BufferEmptyError'))
    expect(() => full.write('fog')).toThrow(named('BufferFullError'))
  })
})

describe('any value comes back as it was written', () => {
  it('holds null and undefined like other items', () => {
    const buffer = bufferOf(2, [null, undefined])
    expect(() => buffer.write(null)).toThrow(BufferFullError)
    expect(buffer.read()).toBeNull()
    expect(buffer.read()).toBeUndefined()
  })

  it('returns the very object that was written', () => {
    const gusts = [31, 44]
    expect(bufferOf(2, [gusts]).read()).toBe(gusts)
  })
})

describe('the types of the methods follow T', () => {
  it('reads the type of item that it holds', () => {
    const item = bufferOf(1, ['rain']).read()
    expectTypeOf(item).not.toBeAny()
    expectTypeOf<NonNullable<typeof item>>().toEqualTypeOf<string>()
  })

  it('takes only the type of item that it holds', () => {
    const buffer = new CircularBuffer<string>(2)
    // @ts-expect-error a buffer of strings must not let you write a number
    buffer.write(14)
    // @ts-expect-error a buffer of strings must not let you force a number in
    buffer.forceWrite(15)
  })
})
