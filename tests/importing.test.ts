import fs from 'node:fs'
import { packShare } from '../src/review/share'
import { Person, take } from './support/mentoring'
import { clockReference, Folder } from './support/workspace'

const RIGHT = clockReference('3-single-minutes')

it('asks for --exercise when the name does not say', async () => {
  const mentor = new Person()
  const file = new Folder().write('attempt.ts', RIGHT)
  expect(await mentor.run('import', file)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--exercise'),
  })
  await mentor.does('import', file, '--exercise', 'Clock', '--as', 'North')
  expect(mentor.read(mentor.saved('north/clock/1/clock.ts'))).toBe(RIGHT)
})

it('is the same person as the file that it later shares', async () => {
  const [learner, mentor] = [new Person('north'), new Person()]
  learner.save(RIGHT)
  const theirs = learner.contents()
  expect(take(mentor, learner.root).added).toEqual(['north/clock/1'])
  expect(learner.contents()).toEqual(theirs)
  learner.save('// second')
  expect(take(mentor, await learner.share()).added).toEqual(['north/clock/2'])
})

describe('a folder of many', () => {
  it('takes every kind, names what it refuses, and adds nothing the second time', async () => {
    const [inbox, mentor, sharer] = [new Folder(), new Person(), new Person()]
    new Person('cloned', inbox.root).save(RIGHT)
    sharer.save(RIGHT)
    inbox.write('mailed.json', packShare(sharer, 'me', ['clock']).text)
    inbox.write('cut-short.json', packShare(sharer, 'me', ['clock']).text.slice(0, 300))
    inbox.write('monday/namesake/clock.ts', RIGHT)
    inbox.write('tuesday/Namesake/clock.ts', RIGHT)
    inbox.write('helped/clock.ts', `import './lib/time'\n${RIGHT}`)
    inbox.write('helped/lib/time.ts', 'export {}')
    inbox.write('helped/clock.spec.ts', 'it.todo("x")')
    inbox.write('helped/package.json', '{}')
    inbox.write('README.md', 'Hand in here')
    fs.symlinkSync(sharer.root, inbox.path('linked'))

    const { code, json } = await mentor.run('import', inbox.root, '--json')
    expect(code).toBe(2)
    expect(json.refused).toEqual([expect.stringMatching(/cut-short\.json is not valid JSON/)])
    expect(json.notices).toEqual([
      expect.stringContaining('linked is a link'),
      expect.stringContaining('namesake-2'),
    ])
    expect(mentor.authors).toEqual(['cloned', 'helped', 'mailed', 'namesake', 'namesake-2'])
    expect(mentor.read(mentor.saved('helped/clock/1/lib/time.ts'))).toBe('export {}')

    const before = mentor.contents()
    take(mentor, inbox.root)
    expect(mentor.contents()).toEqual(before)
    inbox.write('monday/namesake/clock.ts', '// a second try')
    expect(take(mentor, inbox.root).added).toEqual([
      expect.stringMatching(/^namesake(-2)?\/clock\/2$/),
    ])
    expect(() => take(mentor, inbox.root, { as: 'everyone' })).toThrow('--as names one person')
  })
})

it('exits with 2 and writes nothing when a share file is refused', async () => {
  const mentor = new Person()
  const outcome = await mentor.run(
    'import',
    new Folder().write('share.json', '{ "kind": "reprise-share"'),
  )
  expect(outcome).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Nothing was imported'),
  })
  expect(mentor.contents()).toEqual({})
})
