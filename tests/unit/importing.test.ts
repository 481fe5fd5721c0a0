import fs from 'node:fs'
import path from 'node:path'
import { chosenName, safeName } from '../../src/review/author-name'
import { findIncoming } from '../../src/review/import/find'
import { packShare } from '../../src/review/share'
import type { Share } from '../../src/review/share-file'
import { Person, take } from '../support/mentoring'
import { clockReference, Folder } from '../support/workspace'

const RIGHT = clockReference('3-single-minutes')

describe('a single file', () => {
  it.each([
    ['north/clock.ts', 'north/clock/1'],
    ['Downloads/clock (2).ts', 'learner/clock/1'],
    ['Downloads/North_Clock.ts', 'north/clock/1'],
    ['clock/north.ts', 'north/clock/1'],
    ['clock/north/solution.ts', 'north/clock/1'],
  ])('%s becomes %s', (name, place) => {
    expect(take(new Person(), new Folder().write(name, RIGHT)).added).toEqual([place])
  })

  it('is the same file in another encoding, and a new iteration with other code', () => {
    const [mentor, inbox] = [new Person(), new Folder()]
    const send = (content: string | Buffer) =>
      take(mentor, inbox.write('clock.ts', content), { as: 'north' }).added
    expect(send(RIGHT)).toEqual(['north/clock/1'])
    expect(send(Buffer.from(`\uFEFF${RIGHT.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual([])
    expect(send(`${RIGHT}// more`)).toEqual(['north/clock/2'])
    expect(send(RIGHT)).toEqual([])
  })

  it("does not take the mentor's files that it imports", () => {
    const [mentor, downloads] = [new Person(), new Folder()]
    downloads.write('grades.json', '"private"')
    const { notices } = take(
      mentor,
      downloads.write('clock.ts', `import './grades.json'\n${RIGHT}`),
    )
    expect(JSON.stringify(mentor.contents())).not.toContain('grades.json":')
    expect(notices).toMatchObject([{ kind: 'left-out' }])
  })
})

describe('a workspace', () => {
  it('gives its working copy when nothing was submitted', () => {
    const learner = new Person('north')
    learner.write('solutions/clock/clock.ts', RIGHT)
    expect(take(new Person(), learner.root).added).toEqual(['north/clock/1'])
  })

  it.each(['clock.ts', '.', '../..', '../../..'])(
    'is not followed out through a link at %s from an iteration',
    (name) => {
      const [learner, outside, mentor] = [new Person(), new Person(), new Person()]
      const link = path.join(learner.save(RIGHT).folder, name)
      const target = path.join(outside.save('// PRIVATE').folder, name)
      fs.rmSync(link, { recursive: true })
      fs.symlinkSync(target, link)
      expect(take(mentor, learner.root).refused).toEqual([expect.stringContaining('link')])
      expect(JSON.stringify(mentor.contents())).not.toContain('PRIVATE')
    },
  )
})

describe('a share file that is refused', () => {
  const [learner, mentor] = [new Person(), new Person()]
  learner.save('// a sound one')
  learner.save(RIGHT)
  const { text } = packShare(learner, 'me', ['clock'])
  type Last = Share['solutions'][0]['iterations'][0]
  const changed = (change: (last: Last, share: Share) => unknown) => {
    const share = JSON.parse(text)
    change(share.solutions[0].iterations[1], share)
    return JSON.stringify(share)
  }
  const withFile = (name: string, content = '') =>
    changed((last) => last.files.push({ name, text: content }))

  it.each([
    ['empty', '', 'is empty'],
    ['other JSON', '{"name":"x"}', 'not a share file'],
    [
      'with a stray byte',
      Buffer.from(text.replace('sound', 's\xffund'), 'latin1'),
      'no longer UTF-8',
    ],
    ['cut short', text.slice(0, -40), 'not valid JSON'],
    [
      'of a later format',
      changed((_, share) => Object.assign(share, { format: 3 })),
      'Update Reprise',
    ],
    ['over 16 MB', text.padEnd(2 ** 24 + 1), 'the limit is 16 MB'],
    ['with a file over 1 MB', withFile('big.ts', 'x'.repeat(2 ** 20 + 1)), 'limit of 1 MB'],
    ['with an absolute path', withFile('/x.ts'), 'leaves its folder'],
    ['with a path that climbs', withFile('a/../../x.ts'), 'leaves its folder'],
    ['with a Windows path', withFile('..\\x.ts'), 'leaves its folder'],
    ['with a hidden file', withFile('.git/config'), 'not safe'],
    ['with names that differ by case', withFile('CLOCK.ts'), 'two files'],
    ['with a file for a folder', withFile('clock.ts/x.ts'), 'two files'],
    [
      'with a solution above its folder',
      changed((last) => (last.entry = last.files[0]!.name = '../clock.ts')),
      'outside its folder',
    ],
    [
      'with an exercise twice',
      changed((_, { solutions }) => solutions.push(solutions[0]!)),
      'twice',
    ],
    [
      'with too many iterations',
      changed((last, { solutions }) => solutions[0]!.iterations.push(...Array(250).fill(last))),
      'the limit is 250',
    ],
    ['without its solution', changed((last) => (last.files = [])), 'lacks its file'],
    [
      'with a path for a slug',
      changed((_, share) => (share.solutions[0]!.exercise = '../me/clock')),
      'not the slug',
    ],
    ['with a path for an id', changed((last) => (last.id = '../../../x')), 'no id'],
    ['with no time', changed((last) => (last.createdAt = 'soon')), 'no time'],
  ])('%s gives the reason and nothing to store', (_, content, reason) => {
    const { solutions, refused } = findIncoming(mentor, learner.write('out/share.json', content))
    expect({ solutions, refused }).toEqual({
      solutions: [],
      refused: [expect.stringContaining(reason)],
    })
  })

  it('keeps a helper from above the solution inside its iteration', () => {
    const other = new Person()
    take(other, learner.write('out/share.json', withFile('../../x.ts')))
    const places = Object.keys(other.contents()).filter((name) => name.endsWith(`${path.sep}x.ts`))
    expect(places).toEqual([
      path.relative('iterations', other.saved('learner/clock/2/_parent_/_parent_/x.ts')),
    ])
  })
})

describe('names', () => {
  it.each(['ref', 'Example', 'CON', 'com1', '../up', 'a\\b', '..', ' '])(
    '--as refuses "%s"',
    (name) => {
      expect(() => chosenName(name)).toThrow(/name/)
    },
  )

  it.each([
    ['Me', 'me-learner'],
    ['example', 'example-learner'],
    ['../../me', 'me-learner'],
    ['nul', 'nul-learner'],
    ['E\u0301le\u0300ve', 'élève'],
    ['学生', '学生'],
    ['<b>\x07', 'b'],
    ['???', 'learner'],
  ])('a file that says "%s" is filed under %s', (name, folder) => {
    expect(safeName(name)).toBe(folder)
  })
})
