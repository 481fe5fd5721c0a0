// What a mentor can say beside a plain comment: approvals, edits, suggestions and challenges.
import fs from 'node:fs'
import path from 'node:path'
import { Person } from './support/mentoring'
import { RealTerminal } from './support/terminal'
import { CLOCK, clockReference, PROJECT } from './support/workspace'

const CODE = clockReference('3-single-minutes')

let learner: Person
let mentor: Person

const toLearner = async () => learner.does('import', await mentor.share('--author', 'north'))
const toMentor = async () => mentor.does('import', await learner.share())
const state = async () => (await mentor.does('review', 'north')).solutions[0]
const say = async (...args: string[]): Promise<string> =>
  (await mentor.does('comment', 'clock', 'north', ...args)).comments[0].id
const sentText = async () => fs.readFileSync(await mentor.share('--author', 'north'), 'utf8')

beforeEach(async () => {
  learner = new Person()
  mentor = new Person()
  learner.save(CODE)
  learner.write(CLOCK, CODE)
  await mentor.does('import', await learner.share('--as', 'north'))
})

describe('the queue', () => {
  it('has questions first, in a message or in a note, however new they are', async () => {
    for (const [name, note] of [
      ['old', 'Uses a ?? b'],
      ['asker', 'Is this right? I hope so'],
    ]) {
      const other = new Person()
      other.save(CODE, { note, createdAt: name === 'old' ? '2020-01-01T00:00:00.000Z' : undefined })
      await mentor.does('import', await other.share('--as', name!))
    }
    const order = async () => (await mentor.does('review')).solutions.map(({ author }) => author)
    expect(await order()).toEqual(['asker', 'old', 'north'])
    await learner.does('comment', 'clock', '1', '-m', 'Please look')
    await toMentor()
    expect(await order()).toEqual(['north', 'asker', 'old'])
  })
})

describe('approving', () => {
  it('ends the wait until the next iteration, and the learner sees it', async () => {
    await mentor.does('approve', 'clock', 'north')
    expect(await state()).toMatchObject({
      waiting: false,
      unsent: 1,
      iterations: [{ approved: true }],
    })
    expect((await toLearner()).imported).toMatchObject([{ approvals: 1, comments: 0 }])
    expect((await learner.run('history', 'clock')).stdout).toContain(
      'Iteration 1 is approved by mentor',
    )
    learner.save('// more')
    await toMentor()
    expect((await state()).waiting).toBe(true)
  })

  it('happens once, and can be taken back', async () => {
    const changed = async (...flags: string[]) =>
      (await mentor.does('approve', 'clock', 'north/1', ...flags)).iterations[0].changed
    expect([await changed(), await changed()]).toEqual([true, false])
    await toLearner()
    expect(await changed('--undo')).toBe(true)
    expect(await state()).toMatchObject({ waiting: true, unsent: 1 })
    await toLearner()
    expect((await learner.does('history', 'clock')).approvals).toEqual([])
  })

  it('changes nothing if one name is wrong, or is the user', async () => {
    mentor.save(CODE)
    for (const other of ['nobody', '1'])
      expect((await mentor.run('approve', 'clock', 'north', other)).code).toBe(2)
    expect((await state()).waiting).toBe(true)
  })
})

it('keeps "seen" from the learner, and waits again after their next message', async () => {
  const ask = async () => {
    await learner.does('comment', 'clock', '1', '-m', 'Thank you')
    await toMentor()
  }
  await ask()
  await mentor.does('approve', 'clock', 'north', '--seen')
  expect(await state()).toMatchObject({
    waiting: false,
    unsent: 0,
    iterations: [{ approved: false }],
  })
  expect(JSON.parse(await sentText())).toMatchObject({
    format: 1,
    solutions: [{ iterations: [{ comments: [{ kind: 'comment' }] }] }],
  })
  await ask()
  expect((await state()).waiting).toBe(true)
})

it('counts what is written and not sent, and writes files only for that', async () => {
  const unsentFiles = async () =>
    (await mentor.does('share', '--all', '--unsent', '--out', 'replies')).files
  await mentor.does('comment', '--delete', await say('-m', 'Never mind'))
  expect(await unsentFiles()).toEqual([])
  const id = await say('-m', 'One')
  await mentor.does('comment', '--edit', id, '-m', 'Two')
  expect((await state()).unsent).toBe(1)
  expect(await unsentFiles()).toMatchObject([{ author: 'north' }])
  expect((await state()).unsent).toBe(0)
  await mentor.does('comment', '--edit', id, '-m', 'Three')
  expect((await state()).unsent).toBe(1)
})

it('lets only its writer edit a message, and does not send the old words', async () => {
  const id = await say('-m', 'too harsh')
  const seen = async () => (await learner.does('comment', 'clock')).comments[0].messages
  await mentor.does('comment', '--edit', id, '-m', 'kinder')
  expect(await sentText()).not.toContain('too harsh')
  const old = await mentor.share('--author', 'north')
  await toLearner()
  jest.spyOn(Date.prototype, 'toISOString').mockReturnValue('2001-01-01T00:00:00.000Z')
  await mentor.does('comment', '--edit', id, '-m', 'kindest')
  jest.restoreAllMocks()
  await toLearner()
  await learner.does('import', old)
  expect(await seen()).toMatchObject([{ body: 'kindest', edited: true }])
  expect((await learner.run('comment', '--edit', id, '-m', 'mine')).stderr).toContain('not yours')
})

describe('a suggestion', () => {
  const [OLD, NEW] = ['    return this.plus(-minutes)', '    return this.plus(0 - minutes) // é']
  async function suggested(code = NEW, lines = '32') {
    const id = await say('-l', lines, '-m', 'Like this', '--suggest', code)
    await toLearner()
    return id.slice(0, 8)
  }

  it('is shown with its command, which saves the work first', async () => {
    const id = await suggested()
    const shown = (await learner.run('history', 'clock')).stdout
    expect(shown).toContain(`+ ${NEW}`)
    expect(shown).toContain(`reprise apply ${id}`)
    const edited = `// a new first line\n${CODE.replace(OLD, `${OLD} `)}`
    learner.write(CLOCK, edited)
    expect(await learner.does('apply', id)).toMatchObject({ line: 33, savedAs: 2 })
    expect(learner.read(CLOCK)).toBe(edited.replace(`${OLD} `, NEW))
    expect(learner.read(learner.saved('me/clock/2/clock.ts'))).toBe(edited)
  })

  it('keeps line ends and a byte-order mark', async () => {
    const id = await suggested('const MINUTES_PER_HOUR = 6 * 10\n', '1')
    const windows = (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`
    learner.write(CLOCK, windows(CODE))
    await learner.does('apply', id)
    expect(learner.read(CLOCK)).toBe(windows(CODE.replace('60', '6 * 10')))
  })

  it.each([
    ['have changed', '32', CODE.replace('-minutes', 'minutes * -1')],
    ['are there twice', '32', `//\n${CODE.replace(OLD, `${OLD}\n${OLD}`)}//\n`],
    ['cannot be told from others', '33', `//\n${CODE}//\n`],
  ])('is refused if its lines %s', async (_, lines, code) => {
    const id = await suggested(NEW, lines)
    learner.write(CLOCK, code)
    const before = learner.contents()
    expect(await learner.run('apply', id)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Nothing was changed'),
    })
    expect([learner.read(CLOCK), learner.contents()]).toEqual([code, before])
  })

  it.each([NEW, `${OLD}\n// after`, `// before\n${OLD}`, '', '```\n`a`'])(
    'is applied only once: %j',
    async (code) => {
      const id = await suggested(code)
      await learner.does('apply', id)
      expect(await learner.run('apply', id)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining(code ? 'suggested lines already' : 'no longer'),
      })
      expect(learner.read(CLOCK)).toBe(CODE.replace(`${OLD}\n`, code && `${code}\n`))
    },
  )

  it('needs lines, and a comment without one says so', async () => {
    expect((await mentor.run('comment', 'clock', 'north', '--suggest', 'x')).stderr).toContain(
      '--line',
    )
    expect((await mentor.run('apply', await say('-l', '1', '-m', 'Hm'))).stderr).toContain(
      'suggests no lines',
    )
  })
})

describe('a challenge that a mentor sets', () => {
  it('must be one of the exercise', async () => {
    expect((await mentor.run('comment', 'clock', 'north', '--challenge', 'fast')).stderr).toContain(
      'Choose immutable',
    )
  })

  it('comes before the others, in the command and in watch mode', async () => {
    learner.write(CLOCK, clockReference('1-separate-fields'))
    const terminal = new RealTerminal(learner.root, ['watch', 'clock'])
    await terminal.shows('Challenge: Make a clock that never changes')
    await say('--challenge', 'single-count')
    await mentor.does('approve', 'clock', 'north')
    await toLearner()
    await terminal.shows('Challenge: Keep the time in one number')
    await terminal.shows('Iteration 1 is approved by mentor')
    await terminal.shows('mentor: A challenge for your next iteration: Keep')
    terminal.press('q')
    await terminal.exited()
    expect((await learner.run('challenge', 'clock')).stdout).toMatch(
      /set this one for you\.\nChallenge: Keep the time in one/,
    )
  })
})

describe('stored formats', () => {
  const formats = path.join(PROJECT, 'tests', 'fixtures', 'formats')
  const discussion = {
    approvals: [{ iteration: 1 }],
    comments: [{ challenge: 'immutable', messages: [{ edited: true, suggestion: ['export {}'] }] }],
  }

  it('opens a share file of format 2', async () => {
    const other = new Person()
    await other.does('import', path.join(formats, 'share-2.json'))
    expect(await other.does('comment', 'clock', 'learner')).toMatchObject(discussion)
  })

  it("opens comments of format 2, what was sent, and a verdict by the track's spec", async () => {
    const other = new Person()
    fs.cpSync(path.join(formats, 'mentoring-2'), other.root, { recursive: true })
    expect(await other.does('comment', 'clock', 'learner')).toMatchObject(discussion)
    expect((await other.does('review', '--track-spec')).solutions).toMatchObject([
      { unsent: 0, waiting: false, iterations: [{ spec: 'track', status: 'error' }] },
    ])
  })

  it('takes a comment from the first release for sent once it has an answer', async () => {
    const other = new Person()
    fs.cpSync(path.join(formats, 'mentoring-1'), other.root, { recursive: true })
    expect((await other.does('review')).solutions).toMatchObject([{ unsent: 0 }])
  })
})
