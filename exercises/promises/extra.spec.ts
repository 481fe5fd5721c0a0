import { promiseHooks } from 'node:v8'
import { mapLimit } from './promises'

/** Lets everything that is ready run. */
const catchUp = () => new Promise<void>((resolve) => setImmediate(resolve))

/** Counts the new promises, until everything that is ready has run. */
async function promisesMadeBy(action: () => unknown): Promise<number> {
  let made = 0
  const stopCounting = promiseHooks.onInit(() => made++)
  try {
    action()
    await catchUp()
    return made
  } finally {
    stopCounting()
  }
}

const neverEnds = () => new Promise<void>(() => {})

/** Runs jobs that end one by one, in the order in which they started. */
async function promisesPerJob(jobs: number, limit: number): Promise<number> {
  const finishers: (() => void)[] = []
  const work = () => new Promise<void>((finish) => finishers.push(finish))
  let made = await promisesMadeBy(() =>
    mapLimit(Array(jobs).fill(0), limit, work),
  )
  for (const finish of finishers) {
    // Counting makes some promises too, and those are not the solution's.
    made += (await promisesMadeBy(finish)) - (await promisesMadeBy(() => {}))
  }
  return Math.round(made / jobs)
}

const offline = new Error('Offline')

describe('no job starts after a failure, however soon the failure comes', () => {
  it('starts no more of the first jobs when one of them throws', async () => {
    const started: string[] = []
    const work = (item: string): Promise<string> => {
      started.push(item)
      if (item === 'b') throw offline
      return Promise.resolve(item)
    }
    mapLimit(['a', 'b', 'c'], 3, work).catch(() => {})
    await catchUp()
    expect(started).toEqual(['a', 'b'])
  })

  it('starts no job when one fails just after another has finished', async () => {
    // Each `await` is one step. The failure may come between any two of yours.
    for (let steps = 0; steps < 10; steps++) {
      let finish = () => {}
      let fail = () => {}
      const finishing = new Promise<void>((resolve) => (finish = resolve))
      const failing = new Promise<void>((_, reject) => {
        fail = () => reject(offline)
      })

      const events: string[] = []
      const jobs = [finishing, failing, Promise.resolve()]
      mapLimit([0, 1, 2], 2, (index) => {
        events.push(`job ${index} started`)
        return jobs[index]
      }).catch(() => {})
      await catchUp()
      // This handler is added after yours, so yours hears of the failure first.
      failing.catch(() => events.push('job 1 failed'))

      finish()
      for (let step = 0; step < steps; step++) await Promise.resolve()
      fail()
      await catchUp()
      expect(events).toContain('job 1 started')
      expect(events.at(-1)).toBe('job 1 failed')
    }
  })
})

describe('a high limit takes no more promises for each job', () => {
  it('makes at most 30 promises for each of 400 jobs, at a limit of 200', async () => {
    expect(await promisesPerJob(400, 200)).toBeLessThanOrEqual(30)
  })
})

describe('an item that waits takes no promise', () => {
  it('makes at most 100 promises while the first 2 of 1,000 jobs run', async () => {
    const items = Array(1000).fill('photo.jpg')
    const made = await promisesMadeBy(() => mapLimit(items, 2, neverEnds))
    expect(made).toBeLessThanOrEqual(100)
  })
})
