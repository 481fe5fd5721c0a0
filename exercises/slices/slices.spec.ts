import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import { Clip, evenLevels, type Levels, sizeInBytes, steady } from './slices'

fc.configureGlobal({ seed: 50, numRuns: 40 })

const tens = () => Int16Array.of(10, 20, 30, 40, 50)

describe('1. levels', () => {
  it('sets all four to the same level', () => {
    expect(evenLevels(7)).toEqual([7, 7, 7, 7])
    expect(evenLevels(0)).toEqual([0, 0, 0, 0])
  })

  it('has the length in the type', () => {
    type Four = readonly [number, number, number, number]
    expectTypeOf<Readonly<Levels>>().toEqualTypeOf<Four>()
    expectTypeOf(evenLevels(7)).toExtend<Readonly<Levels>>()
  })
})

describe('2. steady', () => {
  it('fills an Int16Array', () => {
    expect(steady(3, -5)).toEqual(Int16Array.of(-5, -5, -5))
  })

  it('can be empty', () => {
    expect(steady(0, 9)).toEqual(new Int16Array(0))
  })

  it('makes a new array each time', () => {
    const first = steady(500, 1)
    steady(500, 2)
    expect([first.length, first[0], first[499]]).toEqual([500, 1, 1])
  })
})

describe('3. sizeInBytes', () => {
  it('counts two bytes for each item of an Int16Array', () => {
    expect(sizeInBytes(new Int16Array(5))).toBe(10)
  })

  it('knows the size of other items', () => {
    expect(sizeInBytes(new Uint8Array(5))).toBe(5)
    expect(sizeInBytes(new Float64Array(5))).toBe(40)
  })

  it('counts only what is in a view', () => {
    expect(sizeInBytes(new Int16Array(100).subarray(10, 13))).toBe(6)
    expect(sizeInBytes(new Int16Array(100).subarray(10, 10))).toBe(0)
  })
})

describe('4. Clip', () => {
  it('stops just before its end', () => {
    expect(new Clip(tens(), 1, 4).length).toBe(3)
    expect(new Clip(tens(), 0, 5).length).toBe(5)
  })

  it('can be empty, even at the very end', () => {
    expect(new Clip(tens(), 2, 2).length).toBe(0)
    expect(new Clip(tens(), 5, 5).length).toBe(0)
    expect(new Clip(new Int16Array(0), 0, 0).length).toBe(0)
  })

  it('refuses a range that does not fit', () => {
    expect(() => new Clip(tens(), 0, 6)).toThrow(RangeError)
    expect(() => new Clip(tens(), -1, 5)).toThrow(RangeError)
    expect(() => new Clip(tens(), 3, 2)).toThrow(RangeError)
    expect(() => new Clip(tens(), 6, 6)).toThrow(RangeError)
  })

  it('gets a sample, counting from its own start', () => {
    expect(new Clip(tens(), 1, 4).get(0)).toBe(20)
    expect(new Clip(tens(), 1, 4).get(2)).toBe(40)
  })

  it('gets undefined outside itself, even where the array goes on', () => {
    expect(new Clip(tens(), 1, 4).get(3)).toBeUndefined()
    expect(new Clip(tens(), 1, 4).get(-1)).toBeUndefined()
    expect(new Clip(tens(), 2, 2).get(0)).toBeUndefined()
  })

  it('reads a sample', () => {
    expect(new Clip(tens(), 1, 4).read(1)).toBe(30)
  })

  it('treats a sample of 0 like any other', () => {
    expect(new Clip(Int16Array.of(0), 0, 1).get(0)).toBe(0)
    expect(new Clip(Int16Array.of(0), 0, 1).read(0)).toBe(0)
  })

  it('refuses to read outside itself', () => {
    expect(() => new Clip(tens(), 1, 4).read(3)).toThrow(RangeError)
    expect(() => new Clip(tens(), 1, 4).read(-1)).toThrow(RangeError)
    expect(() => new Clip(tens(), 2, 2).read(0)).toThrow(RangeError)
  })

  it('writes through to the array', () => {
    const samples = Int16Array.of(10, 0, 30, 40)
    const clip = new Clip(samples, 1, 3)
    clip.write(0, -32_768)
    clip.write(1, 32_767)
    expect([...samples]).toEqual([10, -32_768, 32_767, 40])
  })

  it('sees a later change to the array', () => {
    const samples = tens()
    const clip = new Clip(samples, 1, 4)
    samples[1] = 99
    expect(clip.get(0)).toBe(99)
    expect(clip.read(0)).toBe(99)
    expect([...clip.copy()]).toEqual([99, 30, 40])
  })

  it('refuses to write outside itself', () => {
    const samples = tens()
    expect(() => new Clip(samples, 1, 4).write(3, 0)).toThrow(RangeError)
    expect(() => new Clip(samples, 1, 4).write(-1, 0)).toThrow(RangeError)
    expect([...samples]).toEqual([10, 20, 30, 40, 50])
  })

  it('makes a view, counting from its own start', () => {
    const clip = new Clip(tens(), 1, 5)
    const part = clip.view(1, 3)
    expect(part).toBeInstanceOf(Clip)
    expect([part.length, part.get(0), part.get(1)]).toEqual([2, 30, 40])
    expect([clip.length, clip.get(0)]).toEqual([4, 20])
  })

  it('makes an empty view', () => {
    expect(new Clip(tens(), 1, 4).view(0, 0).length).toBe(0)
    expect(new Clip(tens(), 1, 4).view(3, 3).length).toBe(0)
  })

  it('refuses a view that reaches outside itself', () => {
    expect(() => new Clip(tens(), 1, 4).view(0, 4)).toThrow(RangeError)
    expect(() => new Clip(tens(), 1, 4).view(-1, 2)).toThrow(RangeError)
    expect(() => new Clip(tens(), 1, 4).view(2, 1)).toThrow(RangeError)
  })

  it('shares its samples with a view of a view', () => {
    const samples = tens()
    const clip = new Clip(samples, 1, 5)
    clip.view(1, 4).view(1, 2).write(0, 99)
    expect(clip.get(2)).toBe(99)
    expect([...samples]).toEqual([10, 20, 30, 99, 50])
  })

  it('works on an array that is a view already', () => {
    const samples = tens()
    const clip = new Clip(samples.subarray(2, 4), 1, 2)
    expect(clip.get(0)).toBe(40)
    clip.write(0, 99)
    expect([...samples]).toEqual([10, 20, 30, 99, 50])
  })

  it('copies its samples', () => {
    expect(new Clip(tens(), 1, 4).copy()).toEqual(Int16Array.of(20, 30, 40))
    expect(new Clip(tens(), 0, 0).copy()).toEqual(new Int16Array(0))
  })

  it('shares nothing with a copy', () => {
    const clip = new Clip(tens(), 0, 5)
    const copy = clip.copy()
    copy[0] = 1
    clip.write(1, 2)
    expect([...copy]).toEqual([1, 20, 30, 40, 50])
    expect([...clip.copy()]).toEqual([10, 2, 30, 40, 50])
  })

  it('shows what is left after any trimming of both ends', () => {
    const trim = fc.record({ front: fc.nat(2), back: fc.nat(2) })
    const trimmings = fc.array(trim, { maxLength: 3 })
    fc.assert(
      fc.property(trimmings, (trims) => {
        const left = Array.from({ length: 12 }, (_, index) => 100 + index)
        let clip = new Clip(Int16Array.from(left), 0, 12)
        for (const { front, back } of trims) {
          clip = clip.view(front, left.length - back)
          left.splice(0, front)
          left.length -= back
        }
        expect(clip.length).toBe(left.length)
        expect([...clip.copy()]).toEqual(left)
        expect(left.map((_, index) => clip.read(index))).toEqual(left)
        expect(clip.get(left.length)).toBeUndefined()
      }),
    )
  })

  it('changes one sample or none, wherever it writes', () => {
    const indices = fc.integer({ min: -3, max: 5 })
    fc.assert(
      fc.property(fc.nat(3), fc.nat(2), indices, (start, length, index) => {
        const samples = tens()
        const expected = [...samples]
        const clip = new Clip(samples, start, start + length)
        if (index >= 0 && index < length) {
          clip.write(index, -1)
          expected[start + index] = -1
        } else {
          expect(() => clip.write(index, -1)).toThrow(RangeError)
        }
        expect([...samples]).toEqual(expected)
      }),
    )
  })
})

describe('types', () => {
  it('warns that get may find nothing, and promises that read will', () => {
    const clip = new Clip(tens(), 0, 5)
    expectTypeOf(clip.get(0)).toEqualTypeOf<number | undefined>()
    expectTypeOf(clip.read(0)).toEqualTypeOf<number>()
  })

  it('has no any among the other results', () => {
    const clip = new Clip(tens(), 0, 5)
    expectTypeOf(steady(1, 1)).not.toBeAny()
    expectTypeOf(sizeInBytes(tens())).toEqualTypeOf<number>()
    expectTypeOf(clip.length).toEqualTypeOf<number>()
    expectTypeOf(clip.view(0, 1)).not.toBeAny()
    expectTypeOf(clip.copy()).not.toBeAny()
  })

  it('has no any among the parameters', () => {
    expectTypeOf<Parameters<typeof evenLevels>[number]>().not.toBeAny()
    expectTypeOf<Parameters<typeof steady>[number]>().not.toBeAny()
    expectTypeOf<Parameters<typeof sizeInBytes>[number]>().not.toBeAny()
    expectTypeOf<ConstructorParameters<typeof Clip>[number]>().not.toBeAny()
    expectTypeOf<Parameters<Clip['get']>[number]>().not.toBeAny()
    expectTypeOf<Parameters<Clip['read']>[number]>().not.toBeAny()
    expectTypeOf<Parameters<Clip['write']>[number]>().not.toBeAny()
    expectTypeOf<Parameters<Clip['view']>[number]>().not.toBeAny()
  })
})
