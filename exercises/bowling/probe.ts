import fc from 'fast-check'
import { construct, type Probe, query, update } from 'reprise/probe'
import type * as Solution from './bowling'

// Strikes come first, because they make the shortest game to read.
const rack = fc.oneof(
  { withCrossShrink: true },
  fc.constant<number[]>([10]),
  fc.constantFrom<number[]>([0, 10], [8, 2]),
  fc.nat(9).map((first) => [first, 10 - first]),
  fc.tuple(fc.nat(9), fc.nat(9)).map(([a, b]) => [a, Math.min(b, 9 - a)]),
)
const nineFrames = fc.array(rack, { minLength: 9, maxLength: 9 })

// Any rolls at all from the tenth frame on, so some of them are refused.
const lastRoll = fc.oneof(fc.constantFrom(10, 0, 8, 2), fc.nat(10))
const ending = fc.array(lastRoll, { minLength: 1, maxLength: 5 })

const start = fc.constant(construct('Bowling'))
const rolling = (rolls: number[]) => rolls.map((pins) => update('roll', pins))

const GAME = [10, 8, 2, 4, 3, 10, 10, 0, 10, 6, 1, 9, 1, 3, 5, 10, 7, 2]

function played({ Bowling }: typeof Solution) {
  const game = new Bowling()
  for (const pins of GAME) game.roll(pins)
  return game
}

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      // Too few rolls to end a game, so no roll is wrong in two ways.
      scenarios: fc.record({
        start,
        steps: fc
          .array(fc.integer({ min: -1, max: 11 }), { maxLength: 6 })
          .map(rolling),
      }),
      observe: '$.score()',
      errors: 'message',
    },
    {
      scenarios: fc.record({
        start,
        steps: fc
          .tuple(nineFrames, ending)
          .map(([frames, last]) => [
            ...rolling([...frames.flat(), ...last]),
            query('score'),
          ]),
      }),
      observe: '$.score()',
      errors: 'message',
    },
  ],
  workloads: [
    {
      name: 'whole game',
      description: `make the ${GAME.length} rolls of a game, and score it`,
      prepare: (solution) => () => played(solution).score(),
    },
    {
      name: 'score again',
      description: 'ask a finished game for its score',
      prepare: (solution) => {
        const game = played(solution)
        return () => game.score()
      },
    },
  ],
  instance: { description: 'a finished game', create: played },
  misuses: [
    {
      description: 'Adding a roll without going through the rules',
      code: `import { Bowling } from './bowling'
new Bowling().rolls.push(11)`,
    },
  ],
}
