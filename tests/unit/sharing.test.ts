import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { perform } from '../../src/review/commenting'
import { discussionOf } from '../../src/review/discussion'
import { packShare } from '../../src/review/share'
import { readHistory } from '../../src/workspace/history'
import { Person } from '../support/mentoring'
import { clockReference, Folder } from '../support/workspace'

const [FIRST, SECOND] = [clockReference('1-separate-fields'), clockReference('3-single-minutes')]

const carry = (from: Person, author: string, to: Person, as?: string) =>
  to.takes(from.packs(author), { as }).imported
const firstOf = (person: Person, author: string) =>
  readHistory(person, author, 'clock').iterations[0]!
const threadsOf = (person: Person, author: string) =>
  discussionOf(person, firstOf(person, author)).threads

describe('who is who', () => {
  it('keeps two people of one name apart, now and later', () => {
    const [one, two, mentor] = [new Person(), new Person(), new Person()]
    for (const each of [one, two]) each.save(FIRST)
    expect(carry(one, 'me', mentor, 'learner')).toMatchObject([{ author: 'learner' }])
    expect(carry(two, 'me', mentor, 'learner')).toMatchObject([{ author: 'learner-2' }])
    two.save(SECOND)
    expect(carry(two, 'me', mentor, 'learner')).toMatchObject([{ author: 'learner-2', added: [2] }])
    expect(carry(one, 'me', mentor)).toMatchObject([{ author: 'learner', added: [] }])
  })

  it('keeps both when one number comes with other code', () => {
    const [learner, mentor] = [new Person(), new Person()]
    const { folder } = learner.save(FIRST)
    carry(learner, 'me', mentor)
    fs.writeFileSync(path.join(folder, 'clock.ts'), SECOND)
    expect(carry(learner, 'me', mentor)).toMatchObject([{ author: 'learner', added: [2] }])
    expect(carry(learner, 'me', mentor)).toMatchObject([{ added: [] }])
    expect(mentor.read(mentor.saved('learner/clock/1/clock.ts'))).toBe(FIRST)
  })

  it("adds nothing to the mentor's own work from a copy of their workspace", () => {
    const [mentor, copy] = [new Person(), new Person()]
    mentor.save(FIRST)
    packShare(mentor, 'me', [])
    fs.cpSync(mentor.path('iterations/me'), copy.path('iterations/me'), { recursive: true })
    copy.save(SECOND)
    const own = mentor.contents('iterations/me')
    expect(carry(copy, 'me', mentor)).toMatchObject([{ author: 'learner', added: [1, 2] }])
    expect(mentor.contents('iterations/me')).toEqual(own)
  })

  it('follows a learner who first sent a bare file', () => {
    const [learner, mentor] = [new Person(), new Person()]
    learner.save(FIRST)
    mentor.takes(new Folder().write('clock.ts', FIRST), { as: 'by-mail' })
    const { id } = perform(mentor, firstOf(mentor, 'by-mail'), { kind: 'comment', body: 'Hello' })
    expect(carry(mentor, 'by-mail', learner)).toMatchObject([{ author: 'me', comments: 1 }])
    perform(learner, firstOf(learner, 'me'), { kind: 'reply', thread: id, body: 'Hi' })
    expect(carry(learner, 'me', mentor)).toMatchObject([{ author: 'by-mail', added: [] }])
    expect(threadsOf(mentor, 'by-mail')[0]?.messages.map(({ by }) => by.name)).toEqual([
      'me',
      'by-mail',
    ])
  })
})

describe('merging', () => {
  function pair() {
    const [learner, mentor] = [new Person(), new Person()]
    learner.save(FIRST)
    carry(learner, 'me', mentor)
    const { id } = perform(mentor, firstOf(mentor, 'learner'), { kind: 'comment', body: 'Why?' })
    carry(mentor, 'learner', learner)
    const sides = [
      { person: learner, author: 'me' },
      { person: mentor, author: 'learner' },
    ] as const
    const send = (from: 0 | 1) =>
      carry(sides[from].person, sides[from].author, sides[from ? 0 : 1].person)
    const act = (side: 0 | 1, kind: 'reply' | 'resolve' | 'reopen', body = 'Because') =>
      perform(sides[side].person, firstOf(sides[side].person, sides[side].author), {
        kind,
        thread: id,
        body,
      })
    const states = () =>
      sides.map(({ person, author }) => {
        const [thread] = threadsOf(person, author)
        return {
          bodies: thread?.messages.map(({ body }) => body),
          isResolved: Boolean(thread?.resolvedBy),
        }
      })
    return { learner, mentor, send, act, states }
  }

  it('ends the same on both sides and loses no reply, in any order', () => {
    const step = fc.tuple(
      fc.constantFrom<0 | 1>(0, 1),
      fc.constantFrom('reply', 'resolve', 'reopen', 'send'),
    )
    const property = fc.property(fc.array(step, { minLength: 4, maxLength: 9 }), (steps) => {
      const { send, act, states } = pair()
      steps.forEach(([side, kind], index) =>
        kind === 'send' ? send(side) : act(side, kind, `${index}`),
      )
      for (const side of [0, 1] as const) send(side)
      const [ours, theirs] = states()
      expect(ours).toEqual(theirs)
      expect(ours?.bodies).toHaveLength(1 + steps.filter(([, kind]) => kind === 'reply').length)
    })
    fc.assert(property, { seed: 6, numRuns: 8 })
  })

  it('keeps a thread open when a reply crosses a resolve, and an old file undoes nothing', () => {
    const { learner, mentor, send, act, states } = pair()
    act(0, 'resolve')
    act(1, 'reply')
    const old = new Folder().write('old.json', packShare(mentor, 'learner', ['clock']).text)
    for (const side of [0, 1] as const) send(side)
    expect(states()).toMatchObject([{ isResolved: false }, { isResolved: false }])
    act(0, 'resolve')
    send(0)
    learner.takes(old)
    expect(states()).toMatchObject([{ isResolved: true }, { isResolved: true }])
  })

  it('orders an answer after its question when a clock is wrong', () => {
    const { send, act, states } = pair()
    act(1, 'reply', 'question')
    send(1)
    jest.useFakeTimers({ now: new Date('2001-01-01') })
    act(0, 'reply', 'answer')
    jest.useRealTimers()
    expect(states()[0]?.bodies).toEqual(['Why?', 'question', 'answer'])
  })

  it('lets only its writer delete a message, and does not send its words', () => {
    const { learner, mentor, act, states } = pair()
    const { id } = act(1, 'reply', 'too harsh')
    perform(mentor, firstOf(mentor, 'learner'), { kind: 'withdraw', message: id })
    expect(packShare(mentor, 'learner', ['clock']).text).not.toContain('too harsh')
    expect(states()[1]?.bodies).toEqual(['Why?'])
    const message = threadsOf(learner, 'me')[0]!.id
    expect(() => perform(learner, firstOf(learner, 'me'), { kind: 'withdraw', message })).toThrow(
      'not yours',
    )
  })
})
