import fc from 'fast-check'
import { SplitSecondStopwatch } from './split-second-stopwatch'

fc.configureGlobal({ seed: 3600, numRuns: 50 })

const BUTTONS = ['start', 'stop', 'lap', 'reset'] as const
type Button = (typeof BUTTONS)[number]
type Duration = Parameters<SplitSecondStopwatch['advanceTime']>[0]

const REFUSALS = {
  start: 'cannot start an already running stopwatch',
  stop: 'cannot stop a stopwatch that is not running',
  lap: 'cannot lap a stopwatch that is not running',
  reset: 'cannot reset a stopwatch that is not stopped',
}

const isButton = (step: string): step is Button => Object.hasOwn(REFUSALS, step)

function take(watch: SplitSecondStopwatch, step: string): void {
  if (isButton(step)) watch[step]()
  else watch.advanceTime(step as Duration)
}

/** A new stopwatch after some steps. Each is a button, or time that passes. */
function after(steps: string): SplitSecondStopwatch {
  const watch = new SplitSecondStopwatch()
  for (const step of steps.split(' ')) take(watch, step)
  return watch
}

function display({
  state,
  currentLap,
  previousLaps,
  total,
}: SplitSecondStopwatch) {
  return { state, currentLap, previousLaps: [...previousLaps], total }
}

describe('a new stopwatch', () => {
  it('is ready', () => {
    expect(new SplitSecondStopwatch().state).toBe('ready')
  })

  it('shows no time', () => {
    expect(new SplitSecondStopwatch().currentLap).toBe('00:00:00')
    expect(new SplitSecondStopwatch().total).toBe('00:00:00')
  })

  it('has no laps', () => {
    expect(new SplitSecondStopwatch().previousLaps).toEqual([])
  })
})

describe('the state', () => {
  it('is running after start', () => {
    expect(after('start').state).toBe('running')
  })

  it('is stopped after stop', () => {
    expect(after('start stop').state).toBe('stopped')
  })

  it('is running again after another start', () => {
    expect(after('start stop start').state).toBe('running')
  })

  it('is still running after a lap', () => {
    expect(after('start lap').state).toBe('running')
  })

  it('is ready after reset', () => {
    expect(after('start stop reset').state).toBe('ready')
  })
})

describe('passing time', () => {
  it('counts in the lap and in the total', () => {
    expect(after('start 00:00:48').currentLap).toBe('00:00:48')
    expect(after('start 00:00:48').total).toBe('00:00:48')
  })

  it('keeps hours, minutes and seconds apart', () => {
    expect(after('start 07:08:09').total).toBe('07:08:09')
  })

  it('carries seconds into minutes', () => {
    expect(after('start 00:00:48 00:00:20').currentLap).toBe('00:01:08')
  })

  it('carries all the way into hours', () => {
    expect(after('start 00:59:59 00:00:01').currentLap).toBe('01:00:00')
  })

  it('goes on past 24 hours', () => {
    expect(after('start 23:00:00 02:00:00').total).toBe('25:00:00')
    expect(after('start 99:59:59').currentLap).toBe('99:59:59')
  })

  it('does not count before the start', () => {
    expect(after('00:05:00 start 00:00:10').total).toBe('00:00:10')
  })

  it('does not count while stopped', () => {
    expect(after('start 00:00:10 stop 00:05:00').total).toBe('00:00:10')
  })

  it('goes on with the same lap after a rest', () => {
    const watch = after('start 00:00:10 stop 00:05:00 start 00:00:02')
    expect(watch.currentLap).toBe('00:00:12')
    expect(watch.previousLaps).toEqual([])
  })
})

describe('laps', () => {
  it('lists finished laps, oldest first', () => {
    const watch = after('start 00:00:48 lap 00:01:02 lap 00:00:51 lap')
    expect(watch.previousLaps).toEqual(['00:00:48', '00:01:02', '00:00:51'])
  })

  it('times each lap from zero', () => {
    expect(after('start 00:00:48 lap').currentLap).toBe('00:00:00')
    expect(after('start 00:00:48 lap 00:00:20').currentLap).toBe('00:00:20')
  })

  it('counts every lap in the total', () => {
    expect(after('start 00:00:48 lap 00:00:50 lap 00:00:20').total).toBe(
      '00:01:58',
    )
  })

  it('keeps a lap that took no time', () => {
    expect(after('start lap lap').previousLaps).toEqual([
      '00:00:00',
      '00:00:00',
    ])
  })

  it('keeps the laps through a rest', () => {
    expect(after('start 00:00:48 lap stop').previousLaps).toEqual(['00:00:48'])
    expect(after('start 00:00:48 lap stop start').previousLaps).toEqual([
      '00:00:48',
    ])
  })

  it('keeps the laps of two stopwatches apart', () => {
    const first = after('start 00:00:48 lap')
    const second = after('start 00:00:55 lap stop')
    expect(first.state).toBe('running')
    expect(first.previousLaps).toEqual(['00:00:48'])
    expect(second.previousLaps).toEqual(['00:00:55'])
  })
})

describe('reset', () => {
  it('clears every time', () => {
    const watch = after('start 00:00:48 lap 00:00:20 stop reset')
    expect(watch.currentLap).toBe('00:00:00')
    expect(watch.previousLaps).toEqual([])
    expect(watch.total).toBe('00:00:00')
  })

  it('leaves nothing behind for the next swimmer', () => {
    const watch = after('start 00:00:48 lap stop reset start 00:00:55 lap')
    expect(watch.previousLaps).toEqual(['00:00:55'])
    expect(watch.total).toBe('00:00:55')
  })
})

describe('the wrong button', () => {
  it('refuses start while running', () => {
    expect(() => after('start').start()).toThrow(REFUSALS.start)
    expect(() => after('start stop start').start()).toThrow(REFUSALS.start)
  })

  it('refuses stop unless running', () => {
    expect(() => new SplitSecondStopwatch().stop()).toThrow(REFUSALS.stop)
    expect(() => after('start stop').stop()).toThrow(REFUSALS.stop)
  })

  it('refuses lap unless running', () => {
    expect(() => new SplitSecondStopwatch().lap()).toThrow(REFUSALS.lap)
    expect(() => after('start stop').lap()).toThrow(REFUSALS.lap)
  })

  it('refuses reset unless stopped', () => {
    expect(() => new SplitSecondStopwatch().reset()).toThrow(REFUSALS.reset)
    expect(() => after('start').reset()).toThrow(REFUSALS.reset)
    expect(() => after('start stop reset').reset()).toThrow(REFUSALS.reset)
  })
})

describe('any steps', () => {
  // Counts on the calendar, by other means than a solution's.
  function sum(durations: string[]): string {
    const date = new Date(0)
    for (const duration of durations) {
      date.setTime(date.getTime() + Date.parse(`1970-01-01T${duration}Z`))
    }
    const hours = (date.getUTCDate() - 1) * 24 + date.getUTCHours()
    return String(hours).padStart(2, '0') + date.toISOString().slice(13, 19)
  }

  const duration = fc
    .nat(6 * 3600)
    .map((seconds) => new Date(seconds * 1000).toISOString().slice(11, 19))

  it('adds up any durations', () => {
    fc.assert(
      fc.property(fc.array(duration, { maxLength: 10 }), (durations) => {
        const watch = after(['start', ...durations].join(' '))
        expect(watch.total).toBe(sum(durations))
      }),
    )
  })

  it('shows the right things after any steps, with wrong buttons left out', () => {
    const step = fc.oneof(
      { arbitrary: fc.constantFrom(...BUTTONS), weight: 2 },
      duration,
    )
    const WORKS_WHEN = {
      start: ['ready', 'stopped'],
      stop: ['running'],
      lap: ['running'],
      reset: ['stopped'],
    }
    fc.assert(
      fc.property(
        fc.array(step, { maxLength: 14, size: 'max' }),
        (stepsAfterStart) => {
          const watch = after('start')
          let state = 'running'
          let laps: string[][] = [[]]
          for (const step of stepsAfterStart) {
            if (isButton(step) && !WORKS_WHEN[step].includes(state)) continue
            take(watch, step)
            if (step === 'start') state = 'running'
            else if (step === 'stop') state = 'stopped'
            else if (step === 'lap') laps.push([])
            else if (step === 'reset') [state, laps] = ['ready', [[]]]
            else if (state === 'running') laps[laps.length - 1].push(step)
          }
          expect(display(watch)).toEqual({
            state,
            currentLap: sum(laps[laps.length - 1]),
            previousLaps: laps.slice(0, -1).map(sum),
            total: sum(laps.flat()),
          })
        },
      ),
    )
  })
})
