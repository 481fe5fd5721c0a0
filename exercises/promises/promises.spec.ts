import { getEventListeners } from 'node:events'
import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import { abortable, mapLimit, retry } from './promises'

fc.configureGlobal({ seed: 360, numRuns: 30 })

// No test awaits a promise of yours, which might never settle. It lets all that
// is ready run, and then looks at where the promise has got to.
const catchUp = () => new Promise<void>((resolve) => setImmediate(resolve))

type Outcome = 'pending' | { fulfilled: unknown } | { rejected: unknown }

function watch(promise: Promise<unknown>): () => Promise<Outcome> {
  let outcome: Outcome = 'pending'
  promise.then(
    (value) =>
      (outcome = { fulfilled: Array.isArray(value) ? [...value] : value }),
    (reason) => (outcome = { rejected: reason }),
  )
  return () => catchUp().then(() => outcome)
}

/** Jobs that run until the test ends them. Each is known by its item. */
function manualJobs() {
  const started: string[] = []
  const running = new Map<string, (ending: Promise<string>) => void>()

  async function end(item: string, ending: () => Promise<string>) {
    await catchUp()
    expect([...running.keys()]).toContain(item)
    running.get(item)?.(ending())
    running.delete(item)
    await catchUp()
  }

  return {
    started,
    running: () => [...running.keys()],
    work(item: string): Promise<string> {
      started.push(item)
      return new Promise((settle) => running.set(item, settle))
    },
    finish: (item: string) => end(item, async () => item.toUpperCase()),
    fail: (item: string, why: Error) => end(item, () => Promise.reject(why)),
  }
}

const listenersOn = (signal: AbortSignal) => getEventListeners(signal, 'abort')

function failure(message: string): Error {
  // If a test fails here, this was thrown or rejected with no handler.
  // Each promise that `then` or `finally` returns needs a handler too.
  return new Error(message)
}

const offline = failure('Offline')
const tooLarge = failure('Too large')
const cancelled = failure('Cancelled')

describe('1. try again', () => {
  it('gives the value of a job that works, and calls it once', async () => {
    let calls = 0
    const outcome = watch(retry(async () => ++calls, 3))
    expect(await outcome()).toEqual({ fulfilled: 1 })
    expect(calls).toBe(1)
  })

  it('tries again after a failure, and not before', async () => {
    const jobs = manualJobs()
    const outcome = watch(retry(() => jobs.work('a'), 2))
    expect(await outcome()).toBe('pending')
    expect(jobs.started).toEqual(['a'])
    await jobs.fail('a', offline)
    await jobs.finish('a')
    expect(await outcome()).toEqual({ fulfilled: 'A' })
  })

  it('rejects with the last reason when the attempts run out', async () => {
    const jobs = manualJobs()
    const outcome = watch(retry(() => jobs.work('a'), 3))
    await jobs.fail('a', offline)
    await jobs.fail('a', offline)
    await jobs.fail('a', tooLarge)
    expect(await outcome()).toEqual({ rejected: tooLarge })
    expect(jobs.started).toHaveLength(3)
  })

  it('makes one call when it has one attempt', async () => {
    const jobs = manualJobs()
    const outcome = watch(retry(() => jobs.work('a'), 1))
    await jobs.fail('a', offline)
    expect(await outcome()).toEqual({ rejected: offline })
  })

  it('takes a throw as a failure, and undefined as a value', async () => {
    let calls = 0
    const job = (): Promise<void> => {
      if (++calls === 1) throw offline
      return Promise.resolve()
    }
    expect(await watch(retry(job, 5))()).toStrictEqual({ fulfilled: undefined })
    expect(calls).toBe(2)
  })

  it('keeps the type of the value', () => {
    const result = retry(async () => 'up'.length, 1)
    watch(result)
    expectTypeOf(result).toEqualTypeOf<Promise<number>>()
  })
})

describe('2. stop waiting', () => {
  it('gives the value of the promise', async () => {
    const { signal } = new AbortController()
    const outcome = watch(abortable(Promise.resolve(7), signal))
    expect(await outcome()).toEqual({ fulfilled: 7 })
  })

  it('passes on a rejection', async () => {
    const jobs = manualJobs()
    const { signal } = new AbortController()
    const outcome = watch(abortable(jobs.work('a'), signal))
    await jobs.fail('a', offline)
    expect(await outcome()).toEqual({ rejected: offline })
  })

  it('rejects as soon as the signal is aborted', async () => {
    const controller = new AbortController()
    const outcome = watch(abortable(manualJobs().work('a'), controller.signal))
    expect(await outcome()).toBe('pending')
    controller.abort(cancelled)
    expect(await outcome()).toEqual({ rejected: cancelled })
  })

  it('rejects if the signal was aborted already', async () => {
    const signal = AbortSignal.abort(cancelled)
    const outcome = watch(abortable(Promise.resolve(7), signal))
    expect(await outcome()).toEqual({ rejected: cancelled })
    expect(listenersOn(signal)).toHaveLength(0)
  })

  it('leaves no listener after a value or a rejection', async () => {
    const jobs = manualJobs()
    const { signal } = new AbortController()
    watch(abortable(jobs.work('a'), signal))
    await jobs.finish('a')
    expect(listenersOn(signal)).toHaveLength(0)
    watch(abortable(jobs.work('b'), signal))
    await jobs.fail('b', offline)
    expect(listenersOn(signal)).toHaveLength(0)
  })

  it('leaves no listener after an abort', async () => {
    const controller = new AbortController()
    watch(abortable(manualJobs().work('a'), controller.signal))
    controller.abort(cancelled)
    await catchUp()
    expect(listenersOn(controller.signal)).toHaveLength(0)
  })

  it('handles a rejection that comes after the abort', async () => {
    const jobs = manualJobs()
    const signal = AbortSignal.abort(cancelled)
    const outcome = watch(abortable(jobs.work('a'), signal))
    // Jest fails a test in which a rejection has no handler.
    await jobs.fail('a', new Error('Nothing handles this late rejection'))
    expect(await outcome()).toEqual({ rejected: cancelled })
  })

  it('keeps the type of the value', () => {
    const { signal } = new AbortController()
    const result = abortable(manualJobs().work('a'), signal)
    watch(result)
    expectTypeOf(result).toEqualTypeOf<Promise<string>>()
  })
})

describe('3. a few at a time', () => {
  it('gives a result for each item', async () => {
    const outcome = watch(mapLimit([3, 0, 3], 2, async (n) => n * 10))
    expect(await outcome()).toEqual({ fulfilled: [30, 0, 30] })
  })

  it('gives no results for no items', async () => {
    const outcome = watch(mapLimit([], 2, manualJobs().work))
    expect(await outcome()).toEqual({ fulfilled: [] })
  })

  it('does not mistake an item for the end of the list', async () => {
    const outcome = watch(mapLimit([undefined, 1], 1, async (n) => `${n}`))
    expect(await outcome()).toEqual({ fulfilled: ['undefined', '1'] })
  })

  it('starts as many jobs as the limit allows', async () => {
    const jobs = manualJobs()
    watch(mapLimit(['a', 'b', 'c', 'd'], 3, jobs.work))
    await catchUp()
    expect(jobs.started).toEqual(['a', 'b', 'c'])
  })

  it('starts the next job when any one ends', async () => {
    const jobs = manualJobs()
    watch(mapLimit(['a', 'b', 'c', 'd'], 2, jobs.work))
    await jobs.finish('b')
    expect(jobs.running()).toEqual(['a', 'c'])
    await jobs.finish('c')
    expect(jobs.running()).toEqual(['a', 'd'])
  })

  it('waits for every job, and keeps the order of the items', async () => {
    const jobs = manualJobs()
    const outcome = watch(mapLimit(['a', 'b', 'c'], 9, jobs.work))
    await jobs.finish('c')
    await jobs.finish('a')
    expect(await outcome()).toBe('pending')
    await jobs.finish('b')
    expect(await outcome()).toEqual({ fulfilled: ['A', 'B', 'C'] })
  })

  it('gives each call a limit of its own', async () => {
    const jobs = manualJobs()
    watch(mapLimit(['a', 'b'], 1, jobs.work))
    watch(mapLimit(['x', 'y'], 1, jobs.work))
    await catchUp()
    expect(jobs.started).toEqual(['a', 'x'])
  })

  it('keeps the types of the items and the results', () => {
    const result = mapLimit(['up'], 1, async (item) => {
      expectTypeOf(item).toBeString()
      return item.length
    })
    watch(result)
    expectTypeOf(result).resolves.items.toEqualTypeOf<number>()
  })

  it('keeps every slot busy, in whatever order the jobs end', async () => {
    const limit = fc.integer({ min: 1, max: 4 })
    const picks = fc.array(fc.nat(3), { maxLength: 7 })
    await fc.assert(
      fc.asyncProperty(limit, picks, async (limit, picks) => {
        const items = [...'abcdefg'].slice(0, picks.length)
        const jobs = manualJobs()
        const outcome = watch(mapLimit([...items], limit, jobs.work))
        await catchUp()
        for (const [ended, pick] of picks.entries()) {
          expect(jobs.started).toEqual(items.slice(0, ended + limit))
          const running = jobs.running()
          await jobs.finish(running[pick % running.length])
        }
        expect(await outcome()).toEqual({
          fulfilled: items.map((item) => item.toUpperCase()),
        })
      }),
    )
  })
})

describe('4. give up', () => {
  it('rejects without waiting for the other jobs', async () => {
    const jobs = manualJobs()
    const outcome = watch(mapLimit(['a', 'b', 'c'], 2, jobs.work))
    await jobs.fail('b', offline)
    expect(await outcome()).toEqual({ rejected: offline })
  })

  it('starts no job after a failure, even when a slot comes free', async () => {
    const jobs = manualJobs()
    watch(mapLimit(['a', 'b', 'c', 'd'], 2, jobs.work))
    await jobs.fail('b', offline)
    await jobs.finish('a')
    expect(jobs.started).toEqual(['a', 'b'])
  })

  it('keeps the first reason, and handles a later rejection', async () => {
    const jobs = manualJobs()
    const outcome = watch(mapLimit(['a', 'b'], 2, jobs.work))
    await jobs.fail('b', offline)
    await jobs.fail('a', new Error('Nothing handles this late rejection'))
    expect(await outcome()).toEqual({ rejected: offline })
  })

  it('takes a throw as a failure', async () => {
    const work = (item: string): Promise<string> => {
      if (item === 'b') throw tooLarge
      return Promise.resolve(item)
    }
    const rejected = { rejected: tooLarge }
    expect(await watch(mapLimit(['b'], 1, work))()).toEqual(rejected)
    expect(await watch(mapLimit(['a', 'b'], 1, work))()).toEqual(rejected)
  })

  it('rejects as soon as the signal is aborted', async () => {
    const controller = new AbortController()
    const { work } = manualJobs()
    const outcome = watch(mapLimit(['a'], 2, work, controller.signal))
    expect(await outcome()).toBe('pending')
    controller.abort(cancelled)
    expect(await outcome()).toEqual({ rejected: cancelled })
    expect(listenersOn(controller.signal)).toHaveLength(0)
  })

  it('starts no job if the signal was aborted already', async () => {
    const jobs = manualJobs()
    const signal = AbortSignal.abort(cancelled)
    const rejected = { rejected: cancelled }
    expect(await watch(mapLimit(['a'], 1, jobs.work, signal))()).toEqual(
      rejected,
    )
    expect(await watch(mapLimit([], 1, jobs.work, signal))()).toEqual(rejected)
    expect(jobs.started).toEqual([])
  })

  it('leaves no listener after a success or a failure', async () => {
    const jobs = manualJobs()
    const { signal } = new AbortController()
    const outcome = watch(mapLimit(['a'], 1, jobs.work, signal))
    await jobs.finish('a')
    expect(await outcome()).toEqual({ fulfilled: ['A'] })
    expect(listenersOn(signal)).toHaveLength(0)
    watch(mapLimit(['b', 'c'], 2, jobs.work, signal))
    await jobs.fail('b', offline)
    expect(listenersOn(signal)).toHaveLength(0)
  })

  it('starts nothing more, wherever it is stopped', async () => {
    const limit = fc.integer({ min: 1, max: 3 })
    const stop = fc.constantFrom('failure', 'abort')
    await fc.assert(
      fc.asyncProperty(
        limit,
        fc.nat(3),
        stop,
        async (limit, finished, stop) => {
          const items = [...'abcdefg']
          const jobs = manualJobs()
          const controller = new AbortController()
          const outcome = watch(
            mapLimit([...items], limit, jobs.work, controller.signal),
          )
          for (const item of items.slice(0, finished)) await jobs.finish(item)
          await catchUp()
          if (stop === 'abort') controller.abort(cancelled)
          else await jobs.fail(items[finished], cancelled)
          expect(await outcome()).toEqual({ rejected: cancelled })
          for (const item of jobs.running()) await jobs.finish(item)
          expect(jobs.started).toEqual(items.slice(0, finished + limit))
        },
      ),
    )
  })
})
