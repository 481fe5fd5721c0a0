import { startTimeLimit } from '../../src/runner/process/time-limit'

beforeEach(() => jest.useFakeTimers({ now: 0 }))
afterEach(() => jest.useRealTimers())

/** A limit of one second, for a worker that gets this share of the processor. */
function limitWith(share: number) {
  const onExpiry = jest.fn()
  const clock = { timeReported: 0, timeUsed: () => Promise.resolve(Date.now() * share) }
  return { onExpiry, cancel: startTimeLimit(clock, 1000, onExpiry) }
}

it.each([
  ['has the processor to itself', 1, 1000, 'timeout'],
  ['gets a quarter of the processor', 0.25, 4000, 'timeout'],
  ['is blocked', 0, 2000, 'timeout'],
  ['gets almost none of the processor', 0.001, 60_000, 'starved'],
])('ends a worker that %s', async (_, share, afterMs, expiry) => {
  const { onExpiry } = limitWith(share)
  await jest.advanceTimersByTimeAsync(afterMs - 1)
  expect(onExpiry).not.toHaveBeenCalled()
  await jest.advanceTimersByTimeAsync(1000)
  expect(onExpiry.mock.calls).toEqual([[expiry]])
})

it('does nothing once it is cancelled', async () => {
  const { onExpiry, cancel } = limitWith(0.5)
  await jest.advanceTimersByTimeAsync(1200)
  cancel()
  await jest.advanceTimersByTimeAsync(10_000)
  expect(onExpiry).not.toHaveBeenCalled()
})
