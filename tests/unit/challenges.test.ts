import { changeBetween, changeSentence } from '../../src/challenge/change'
import type { ChallengeResult } from '../../src/challenge/check'
import { withEarlierRounds } from '../../src/compare/cost/earlier-rounds'
import {
  afterFeedback,
  firstChallengeState,
  otherChallenge,
} from '../../src/terminal/watch/challenge-state'
import { challengesOf } from '../../src/track/challenge'
import { findExercise, readTrack } from '../../src/track/track'

const clock = findExercise('clock')!

it('holds every shipped exercise to format 2', () => {
  expect(
    readTrack()
      .exercises.filter(({ format }) => format !== 2)
      .map(({ slug }) => slug),
  ).toEqual([])
})

it('names the place of a fault in a challenge', () => {
  const challenges = [{ ...(clock.challenges[0] as object), check: { witout: [] } }]
  expect(() => challengesOf({ ...clock, challenges })).toThrow(
    /challenges\.0\.check\.witout: there is no such key/,
  )
})

describe('the challenge on the screen', () => {
  /** `a+` is met, `a` is open, and `a?` is open because the check could not tell. */
  const feedback = (marks: string, unchecked = 0) => ({
    unchecked,
    challenges: marks.split(' ').map(
      ([id, mark]) =>
        ({
          id,
          status: mark === '+' ? 'met' : 'open',
          isUnsure: mark === '?' || undefined,
        }) as ChallengeResult,
    ),
  })
  const after = (...runs: string[]) =>
    runs.reduce(
      (state, marks, run) => afterFeedback(state, feedback(marks), run + 1),
      firstChallengeState([], []),
    )
  const justMet = (state) => state.justMet.results.map(({ id }) => id)

  it('is the first open one, and what the first solution meets is no news', () => {
    const state = after('a+ b c')
    expect([state.offered?.id, justMet(state), state.met]).toEqual(['b', [], ['a']])
  })

  it('moves on when it is met, and the news outlasts a save that changes nothing', () => {
    const state = after('a b c', 'a+ b c', 'a+ b c')
    expect([state.offered?.id, justMet(state)]).toEqual(['b', ['a']])
    expect(justMet(after('a b', 'a+ b', 'a+ b+'))).toEqual(['b'])
  })

  it('takes the news back when the code loses it, and does not offer it again', () => {
    const state = after('a b', 'a+ b', 'a b')
    expect([state.offered?.id, justMet(state)]).toEqual(['b', []])
  })

  it('stays on the one that the learner chose', () => {
    const first = after('a b c')
    const chosen = { ...first, offered: otherChallenge(first, feedback('a b c')) }
    expect(afterFeedback(chosen, feedback('a b c'), 2).offered?.id).toBe('b')
    expect(otherChallenge(after('a b+'), feedback('a b+'))).toBeUndefined()
  })

  it('is one that may be met already only if there is no other', () => {
    expect(after('a? b').offered?.id).toBe('b')
    expect(afterFeedback(firstChallengeState([], []), feedback('a?', 1), 1).offered).toBeUndefined()
    expect(after('a? b+').offered?.id).toBe('a')
  })
})

describe('the line on what changed', () => {
  const plain = { met: [], open: [], findings: [], design: 'one' }
  const sentence = (first, now) =>
    changeSentence(
      changeBetween(1, { ...plain, ...first }, { ...plain, ...now }, challengesOf(clock)),
    )

  it('tells a finding once, by its challenge if it has one', () => {
    expect(
      sentence(
        { open: ['immutable'], findings: ['mutates-receiver', 'leaks-state'] },
        { met: ['immutable'] },
      ),
    ).toBe(
      'Better than iteration 1: it meets "Make a clock that never changes" and no longer lets a caller change its private data.',
    )
  })

  it('tells what got worse', () => {
    expect(sentence({}, { findings: ['mutates-input'] })).toBe(
      'Worse than iteration 1: it changes an argument.',
    )
  })

  it('claims nothing about a challenge that one of the two was not checked against', () => {
    expect(sentence({ met: ['no-any'] }, { met: ['immutable'], design: 'two' })).toBe(
      'It is another design, and Reprise found nothing better or worse than iteration 1.',
    )
  })
})

describe('earlier timings of a reference', () => {
  const task = { workload: 0, size: 1 }
  const earlier = [{ task, values: [100, 104, 98] }]

  it('stand in for the other rounds if a new round agrees with them', () => {
    expect(withEarlierRounds([{ task, values: [110] }], earlier)).toEqual([
      { task, values: [110, 104, 98] },
    ])
  })

  it.each([60, 150])('are not used if it takes %d', (time) => {
    expect(withEarlierRounds([{ task, values: [time] }], earlier)).toBeUndefined()
  })

  it('are not used if only one of the two ran out of time', () => {
    const failure = { kind: 'timeout', message: '' } as const
    expect(withEarlierRounds([{ task, values: [], failure }], earlier)).toBeUndefined()
  })
})
