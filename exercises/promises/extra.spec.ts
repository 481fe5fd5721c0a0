import { mapLimit } from './promises'

/** Lets everything that is ready run. */
const catchUp = () => new Promise<void>((resolve) => setImmediate(resolve))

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
