// However work reaches a mentor, the learner's answers must be theirs, and bring it back to the queue.
import fs from 'node:fs'
import { folderWith, metadata, under } from './support/exercism-layouts'
import { Person } from './support/mentoring'
import { RealTerminal } from './support/terminal'
import { CLOCK, clockReference, Folder, projectText } from './support/workspace'

const [FIRST, SECOND] = [clockReference('1-separate-fields'), clockReference('3-single-minutes')]

const bareFile = (code = FIRST) => new Folder().write('north-clock.ts', code)

/** What the mentor imports, by the way in which it came. */
const ARRIVALS: Record<string, (learner: Person) => string | Promise<string>> = {
  'a bare file': () => bareFile(),
  'a folder of files': () => folderWith({ 'north/clock.ts': FIRST, 'south/clock.ts': SECOND }).root,
  'a download from Exercism': () =>
    folderWith(
      under('users/north/typescript/clock', {
        'clock.ts': FIRST,
        'clock.test.ts': "import './clock'\nit('loads', () => {})",
        '.exercism/metadata.json': metadata('clock', { handle: 'north', is_requester: false }),
      }),
    ).root,
}

/** What the learner's workspace holds when the first answer comes. */
const WORKSPACES: Record<string, (learner: Person) => unknown> = {
  nothing: () => {},
  'the same file, never submitted': (learner) => learner.write(CLOCK, `${FIRST}\n`),
  'the same code as an iteration': (learner) => learner.save(FIRST),
  'only later work': (learner) => learner.save('// rewritten'),
}

/** How the learner's answer travels. `author` is where the work is stored on their side. */
const RETURNS: Record<string, (learner: Person, author: string) => string | Promise<string>> = {
  'as the command suggests': (learner, author) => learner.share('--author', author),
  'as their own share, signed': (learner) => learner.share('--as', 'N. Learner'),
  'as their workspace': (learner) => learner.root,
}

async function expectRoundTrips(mentor: Person, learner: Person, send: (typeof RETURNS)[string]) {
  const [{ id }] = (await mentor.does('comment', 'clock', 'north', '-m', 'Why?')).comments
  const authors = mentor.authors
  const north = async () => (await mentor.does('review', 'north')).solutions[0]
  for (const round of [1, 2, 3]) {
    await learner.does('import', await mentor.share('--author', 'north'))
    const [{ author }] = (await learner.does('comment', '--reply', id, '-m', `Answer ${round}`))
      .comments
    await mentor.does('import', await send(learner, author))
    expect(await north()).toMatchObject({ waiting: true, question: `Answer ${round}` })
    await mentor.does('comment', '--reply', id, '-m', `Question ${round}`)
    expect((await north()).question).toBeUndefined()
  }
  const speakers = async (person: Person, ...what: string[]) =>
    (await person.does(...what)).comments.map(({ messages }) => messages.map(({ by }) => by).join())
  expect(await speakers(mentor, 'comment', 'clock')).toEqual(['me,north,me,north,me,north,me'])
  expect(await speakers(learner, 'history', 'clock')).toEqual(['mentor,me,mentor,me,mentor,me'])
  expect(mentor.authors).toEqual(authors)
}

describe.each(Object.keys(WORKSPACES))('a learner whose workspace holds %s', (state) => {
  const cases = [
    ...Object.keys(RETURNS).map((way) => ['a bare file', way]),
    ...Object.keys(ARRIVALS)
      .slice(1)
      .map((arrival) => [arrival, 'as the command suggests']),
  ] as [string, string][]

  it.each(cases)('sends %s, and answers %s', async (arrival, way) => {
    const [learner, mentor] = [new Person(), new Person()]
    WORKSPACES[state]!(learner)
    await mentor.does('import', await ARRIVALS[arrival]!(learner))
    await expectRoundTrips(mentor, learner, RETURNS[way]!)
  })
})

describe.each(Object.keys(RETURNS))('a learner who answers %s', (way) => {
  it('first sent a share file', async () => {
    const [learner, mentor] = [new Person(), new Person()]
    learner.save(FIRST)
    await mentor.does('import', await learner.share('--as', 'North'))
    await expectRoundTrips(mentor, learner, RETURNS[way]!)
  })

  it.each([false, true])(
    'first had a working copy imported (other iterations: %s)',
    async (hasId) => {
      const [learner, mentor] = [new Person('north'), new Person()]
      learner.write(CLOCK, FIRST)
      if (hasId) learner.save('export {}', { slug: 'wordy', createdAt: '2100-01-01T00:00:00.000Z' })
      await mentor.does('import', learner.root)
      await expectRoundTrips(mentor, learner, RETURNS[way]!)
      expect(learner.authors).toEqual([])
    },
  )
})

describe('work that came without an id', () => {
  let mentor: Person
  let reply: string
  let thread: string
  const lastSpeaker = async (person: Person) =>
    (await person.does('comment', 'clock', 'north')).comments.at(-1).messages.at(-1).by

  beforeEach(async () => {
    mentor = new Person()
    await mentor.does('import', bareFile())
    thread = (await mentor.does('comment', 'clock', 'north', '-m', 'Why?')).comments[0].id
    reply = await mentor.share('--author', 'north')
  })

  it('still takes bare files under that name once the learner is known', async () => {
    const learner = new Person()
    learner.save(FIRST)
    await learner.does('import', reply)
    await mentor.does('import', await learner.share())
    expect((await mentor.does('import', bareFile(SECOND))).imported).toMatchObject([
      { author: 'north', added: [2] },
    ])
  })

  it('returns to the queue with a new question too', async () => {
    const learner = new Person()
    await learner.does('import', reply)
    await learner.does('comment', 'clock', 'north', '-m', 'Is this right?')
    await mentor.does('import', await learner.share('--author', 'north'))
    expect(await lastSpeaker(mentor)).toBe('north')
  })

  it.each([
    ['signs and opens a thread', ['clock', 'north'], ['--as', 'Second'], false, 'Second'],
    ['has a class', ['--reply'], [], true, 'mentor'],
    ['sets a challenge', ['clock', 'north', '--challenge', 'immutable'], [], false, 'mentor'],
  ])(
    'does not take a second mentor who %s for the learner',
    async (_, where, sign, hasClass, name) => {
      const second = new Person()
      if (hasClass) second.takes(new Folder().write('south-clock.ts', SECOND))
      await second.does('import', reply)
      await second.does(
        'comment',
        ...where,
        ...(where[0] === '--reply' ? [thread] : []),
        '-m',
        'I agree',
      )
      await mentor.does('import', await second.share('--author', 'north', ...sign))
      expect(await lastSpeaker(mentor)).toBe(name)
      expect((await mentor.does('review')).solutions[0].waiting).toBe(false)
    },
  )

  it('lets --as settle who the sender is', async () => {
    const second = new Person()
    await second.does('import', reply)
    await second.does('comment', '--reply', thread, '-m', 'I agree')
    await mentor.does('import', await second.share('--author', 'north'), '--as', 'colleague')
    expect(await lastSpeaker(mentor)).toBe('colleague')
  })

  it('does not take an untouched stub as evidence', async () => {
    const stub = projectText('exercises', 'clock', 'clock.ts')
    await mentor.does('import', bareFile(stub))
    const other = new Person()
    other.write(CLOCK, stub)
    const { imported, notices } = await other.does(
      'import',
      await mentor.share('--author', 'north'),
    )
    expect(imported).toMatchObject([{ author: 'north' }])
    expect(notices).toEqual([expect.stringContaining('--as me')])
  })

  it.each([false, true])("is the user's with --as me (imported before: %s)", async (isHere) => {
    const learner = new Person()
    if (isHere) await learner.does('import', reply)
    await learner.does('import', reply, '--as', 'me')
    expect((await learner.does('history', 'clock')).comments).toMatchObject([
      { messages: [{ by: 'mentor' }] },
    ])
    expect((await learner.run('test', 'clock', isHere ? 'north/1' : '1')).stderr).toContain(
      'Add --run',
    )
  })

  it('is asked about in a terminal', async () => {
    const learner = new Person()
    const terminal = new RealTerminal(learner.root, ['import', reply])
    await terminal.shows('Is it your own?')
    terminal.press('y\r')
    await terminal.exited()
    expect(fs.readdirSync(learner.path('iterations'))).toEqual(['me'])
  })
})
