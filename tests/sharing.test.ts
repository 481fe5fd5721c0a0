import fs from 'node:fs'
import path from 'node:path'
import { CLAIMED_PASS, Person } from './support/mentoring'
import { clockReference, Folder, PROJECT, temporaryFolder } from './support/workspace'

const [FIRST, SECOND] = [clockReference('1-separate-fields'), clockReference('3-single-minutes')]

it('makes a round trip', async () => {
  const [learner, mentor] = [new Person(), new Person()]

  // It arrives under the learner's name, as a claim, beside the mentor's own work.
  learner.save(FIRST, { note: 'Two fields', result: CLAIMED_PASS })
  mentor.save('// the mentor’s own')
  const own = mentor.contents('iterations/me')
  const file = await learner.share('--as', 'Learner One')
  expect((await mentor.does('import', file)).imported).toMatchObject([
    { author: 'learner-one', exercise: 'clock', added: [1] },
  ])
  expect(mentor.read(mentor.saved('learner-one/clock/1/clock.ts'))).toBe(FIRST)
  expect((await mentor.run('history', 'clock', 'learner-one')).stdout).toMatch(
    /56 of 56 \(claimed\) +Two fields/,
  )
  expect(mentor.contents('iterations/me')).toEqual(own)

  const before = mentor.contents()
  expect((await mentor.run('import', file)).stdout).toContain('Nothing is new')
  expect(mentor.contents()).toEqual(before)

  // It adds only what is new, even without the caches and under a new name.
  learner.save(SECOND)
  const renamed = await learner.share('--as', 'Renamed')
  for (const each of [learner, mentor])
    fs.rmSync(each.path('.reprise'), { recursive: true, force: true })
  expect((await mentor.does('import', renamed)).imported).toMatchObject([
    { author: 'learner-one', added: [2], known: 1 },
  ])

  // It sends one learner's work back, and it lands on their own iterations.
  const other = new Person()
  other.save('// a classmate')
  mentor.takes(other.packs(), { as: 'classmate' })
  const said = await mentor.does(
    'comment',
    'clock',
    'learner-one/1',
    '-l',
    '20-21',
    '-m',
    'Why **two**?',
  )
  const thread = said.comments[0].id
  const reply = await mentor.share('--author', 'learner-one', '--as', 'Mentor')
  expect(fs.readFileSync(reply, 'utf8')).not.toMatch(/classmate|mentor’s own/)

  const theirs = learner.contents('iterations/me')
  expect((await learner.does('import', reply)).imported).toMatchObject([
    { author: 'me', added: [], comments: 1 },
  ])
  expect(learner.authors).toEqual([])
  expect(learner.contents('iterations/me')).toMatchObject(theirs)
  for (const command of [
    ['history', 'clock'],
    ['show', 'clock', '1'],
  ]) {
    expect((await learner.run(...command)).stdout).toMatch(
      /clock\.ts:20-21\n +20 │ +private hours: number\n.*\n +Mentor .*\n +Why two\?/,
    )
  }

  // It brings the reply and the resolve to the mentor.
  await learner.does('comment', '--resolve', thread.slice(0, 8), '-m', 'One now.')
  await mentor.does('import', await learner.share())
  expect((await mentor.does('comment', 'clock', 'learner-one')).comments).toMatchObject([
    {
      iteration: 1,
      resolved: true,
      messages: [{ by: 'me' }, { by: 'learner-one', body: 'One now.' }],
    },
  ])

  // It writes a file for each learner of a class.
  const { files } = await mentor.does('share', '--all', '--out', 'replies')
  expect(files).toMatchObject([
    { author: 'classmate', iterations: 1 },
    { author: 'learner-one', iterations: 2, comments: 2 },
  ])
  expect(mentor.read('replies/classmate.reprise.json')).not.toContain('Why')
})

it('keeps a copy of a file that --out would have replaced', async () => {
  const learner = new Person()
  learner.save(FIRST)
  learner.write('notes.txt', 'precious')
  await learner.does('share', '--out', 'notes.txt')
  expect(learner.read('notes.txt.1.saved')).toBe('precious')
})

describe('stored formats', () => {
  const formats = path.join(PROJECT, 'tests', 'fixtures', 'formats')
  const thread = {
    lines: { start: 2, end: 2 },
    resolved: true,
    messages: [{ body: 'Why a string?' }, { by: 'learner', body: 'No reason.' }],
  }

  it('opens a share file of format 1', async () => {
    const mentor = new Person()
    await mentor.does('import', path.join(formats, 'share-1.json'))
    expect((await mentor.does('comment', 'clock', 'learner')).comments).toMatchObject([thread])
  })

  it('opens authors, comments and remarks of format 1', async () => {
    const mentor = new Folder(temporaryFolder())
    fs.cpSync(path.join(formats, 'mentoring-1'), mentor.root, { recursive: true })
    expect((await mentor.run('comment', 'clock', 'learner', '--json')).json.comments).toMatchObject(
      [thread],
    )
    expect((await mentor.run('comment', 'clock', '--remarks', '--json')).json.remarks[0]).toEqual({
      title: 'Strings',
      body: 'Why a string?',
      own: true,
    })
  })
})
