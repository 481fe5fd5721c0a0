import fc from 'fast-check'
import { construct, type Probe, read, update } from 'reprise/probe'
import type * as Solution from './split-second-stopwatch'

// Seven of the longest stay under 100 hours.
const duration = fc.constantFrom('00:00:10', '00:00:55', '00:59:59', '13:00:00')
const step = fc.oneof(
  {
    arbitrary: fc
      .constantFrom('lap', 'stop', 'start', 'reset')
      .map((button) => update(button)),
    weight: 4,
  },
  { arbitrary: duration.map((each) => update('advanceTime', each)), weight: 3 },
)
const look = fc.constantFrom(
  read('previousLaps'),
  read('currentLap'),
  read('state'),
)

const start = construct('SplitSecondStopwatch')

function watchAfter({ SplitSecondStopwatch }: typeof Solution, laps: number) {
  const watch = new SplitSecondStopwatch()
  watch.start()
  for (let lap = 0; lap < laps; lap++) {
    watch.advanceTime('00:00:48')
    watch.lap()
  }
  return watch
}

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: fc.constant(start),
        steps: fc
          .tuple(fc.nat(4), fc.array(step, { maxLength: 7, size: 'max' }), look)
          // Most are started first, or there would be little but refusals.
          .map(([draw, steps, last]) => [
            ...(draw < 4 ? [update('start')] : []),
            ...steps,
            last,
          ]),
      }),
      observe: '$.total',
      errors: 'message',
      large: [
        {
          scenario: {
            start,
            steps: [
              update('start'),
              update('advanceTime', '99:59:59'),
              update('advanceTime', '00:00:01'),
              read('total'),
            ],
          },
          expected: '100:00:00',
        },
      ],
    },
  ],
  workloads: [
    {
      name: 'show the total',
      description: 'read the total, after that many laps',
      growth: {
        sizes: [10, 100, 1000],
        unit: 'laps',
        expected: 0,
        example: (size) =>
          `const watch = new SplitSecondStopwatch()\nwatch.start()\nfor (let i = 0; i < ${size}; i++) {\n  watch.advanceTime('00:00:48')\n  watch.lap()\n}\nwatch.total`,
      },
      prepare: (solution, size) => {
        const watch = watchAfter(solution, size)
        return () => watch.total
      },
    },
    {
      name: 'show the laps',
      description: 'read the previous laps, when there are 100',
      prepare: (solution) => {
        const watch = watchAfter(solution, 100)
        return () => watch.previousLaps
      },
    },
  ],
  instance: {
    description: 'a stopwatch with 100 laps',
    create: (solution) => watchAfter(solution, 100),
  },
  misuses: [
    {
      description: 'Checking for a state that does not exist',
      code: `import { SplitSecondStopwatch } from './split-second-stopwatch'
export const isResting = new SplitSecondStopwatch().state === 'paused'`,
    },
    {
      description: 'Trying to delete a lap through the list',
      code: `import { SplitSecondStopwatch } from './split-second-stopwatch'
new SplitSecondStopwatch().previousLaps.pop()`,
    },
  ],
}
