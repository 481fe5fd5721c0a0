import { inspect } from 'node:util'
import { expectTypeOf } from 'expect-type'
import { Clock } from './clock'

describe('no number parameter and no result has the type any', () => {
  it('does not return any from plus or minus', () => {
    const clock = new Clock(12, 0)
    expectTypeOf(clock.plus(1)).not.toBeAny()
    expectTypeOf(clock.minus(1)).not.toBeAny()
  })

  it('does not return any from toString or equals', () => {
    const clock = new Clock(12, 0)
    expectTypeOf(clock.toString()).not.toBeAny()
    expectTypeOf(clock.equals(clock)).not.toBeAny()
  })

  it('does not take any where it takes a number', () => {
    const clock = new Clock(12, 0)
    expectTypeOf<ConstructorParameters<typeof Clock>[0]>().not.toBeAny()
    expectTypeOf<ConstructorParameters<typeof Clock>[1]>().not.toBeAny()
    expectTypeOf(clock.plus).parameter(0).not.toBeAny()
    expectTypeOf(clock.minus).parameter(0).not.toBeAny()
  })
})

describe('a number that is not an integer is refused', () => {
  it.each([1.5, NaN, Infinity])('throws for %d', (number) => {
    const clock = new Clock(12, 0)
    expect(() => new Clock(number, 0)).toThrow()
    expect(() => new Clock(12, number)).toThrow()
    expect(() => clock.plus(number)).toThrow()
    expect(() => clock.minus(number)).toThrow()
  })
})

describe('JSON.stringify and console.log show the time', () => {
  it('is written to JSON as its text', () => {
    expect(JSON.stringify(new Clock(8, 3))).toBe('"08:03"')
  })

  it('has its text in what console.log prints', () => {
    expect(inspect(new Clock(8, 3))).toContain('08:03')
  })
})

describe('Clock.parse reads what toString writes', () => {
  it.each(['00:00', '08:03', '19:59', '23:40'])('reads %s', (text) => {
    expect(Clock.parse(text).toString()).toBe(text)
  })

  it.each(['24:00', '08:60', '108:03', '08:030', 'noon'])(
    'throws a RangeError for %s',
    (text) => {
      expect(() => Clock.parse(text)).toThrow(RangeError)
    },
  )
})
