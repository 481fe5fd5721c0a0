import { slowGrowthOf } from '../../src/compare/cost/growth'
import { differsMeasurably, ratioOf, spreadOf } from '../../src/compare/cost/statistics'
import { duration, growthName } from '../../src/compare/cost/units'

describe('reading timings', () => {
  it('sees no difference while the rounds overlap, or nearly do', () => {
    expect(differsMeasurably(spreadOf([10, 11, 30]), spreadOf([20, 21, 22]))).toBe(false)
    expect(differsMeasurably(spreadOf([100, 101]), spreadOf([105, 106]))).toBe(false)
    expect(differsMeasurably(spreadOf([10, 11, 12]), spreadOf([20, 21, 22]))).toBe(true)
  })

  it('gives a ratio its widest range', () => {
    expect(ratioOf(spreadOf([30, 40, 60]), spreadOf([10, 20, 30]))).toEqual({
      median: 2,
      low: 1,
      high: 6,
    })
  })

  const linear = {
    sizes: [10, 100, 1000],
    unit: 'items',
    expected: 1,
    example: (size: number) => `f(${size})`,
  }
  const growthOf = (times: number[], timedOut = false) =>
    slowGrowthOf(
      linear,
      times.map((time, index) => ({ size: linear.sizes[index]!, time })),
      timedOut,
    )

  it('calls a whole power too much slow, and a logarithm not', () => {
    expect(growthOf([1, 20, 300])).toBeUndefined()
    expect(growthOf([10, 100, 4500])).toBeUndefined()
    expect(growthOf([50, 600, 60_000])).toMatchObject({
      id: 'slow-growth',
      example: 'f(1000) // 60 µs',
    })
  })

  it('counts running out of time only where the curve did not foretell it', () => {
    expect(growthOf([1e5, 1e6], true)?.message).toContain('more than 3,000× as long')
    expect(growthOf([1e8, 1e9], true)).toBeUndefined()
    expect(growthOf([1e5, 1e6])).toBeUndefined()
  })

  it('names units and curves', () => {
    expect([12.34, 999, 2.5e9].map(duration)).toEqual(['12 ns', '1 µs', '2.5 s'])
    expect([-0.1, 1.1, 1.5, 2].map(growthName)).toEqual(['flat', 'linear', 'size^1.5', 'quadratic'])
  })
})
