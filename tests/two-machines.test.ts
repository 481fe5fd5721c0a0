import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { originalName } from '../src/workspace/conflicted-copies'
import { readHistory } from '../src/workspace/history'
import { Person } from './support/mentoring'
import { CLOCK, clockReference, Folder, PROJECT } from './support/workspace'

const FIRST = clockReference('1-separate-fields')
const SECOND = clockReference('3-single-minutes')

function git({ root }: { root: string }, ...args: string[]) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' }
  return execFileSync('git', [...identity, ...args], {
    cwd: root,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
  })
}

function commit(folder: Folder) {
  git(folder, 'add', '--all')
  git(folder, 'commit', '--message', 'Work')
}

function twoClonesOf(origin: Folder) {
  git(origin, 'init', '--initial-branch=main')
  commit(origin)
  return ['desk', 'laptop'].map((name) => {
    const clone = new Person(name)
    fs.rmSync(clone.root, { recursive: true })
    git(origin, 'clone', origin.root, clone.root)
    return clone
  }) as [Person, Person]
}

async function overview(person: Person) {
  const { iterations, comments, damaged } = await person.does('history', 'clock')
  expect(damaged).toEqual([])
  return {
    iterations: iterations.map(({ number, note }) => `${number} ${note}`),
    comments: comments.map(({ iteration, messages }) => `${iteration} ${messages[0].body}`),
  }
}

describe('a workspace in git', () => {
  it.each(['--no-rebase', '--rebase'])(
    'merges the first work of two clones, with pull %s',
    async (how) => {
      const origin = new Folder()
      await origin.run('init')
      const [review, laptop] = twoClonesOf(origin)
      for (const [person, code, name] of [
        [review, FIRST, 'desk'],
        [laptop, SECOND, 'laptop'],
      ] as const) {
        await person.does('start', 'clock')
        person.write(CLOCK, code)
        expect(await person.does('submit', 'clock', '-m', name)).toMatchObject({
          number: 1,
          notices: [expect.stringContaining('git pull')],
        })
        await person.does('comment', 'clock', '1', '-m', `Asked at the ${name}`)
        commit(person)
      }
      git(laptop, 'pull', how, review.root, 'main')
      git(review, 'pull', '--ff-only', laptop.root, 'main')

      for (const person of [review, laptop]) {
        expect(await overview(person)).toEqual({
          iterations: ['1 desk', '2 laptop'],
          comments: ['1 Asked at the desk', '2 Asked at the laptop'],
        })
      }
      const versions = Object.entries(laptop.contents('solutions/clock'))
        .filter(([name]) => name.startsWith('clock.ts'))
        .map(([, text]) => text)
      expect(versions.sort()).toEqual([FIRST, SECOND].sort())
      expect(laptop.save('// third').number).toBe(3)
    },
  )

  it('merges new iterations, verdicts and names in a workspace of format 1', async () => {
    const origin = new Folder()
    fs.cpSync(path.join(PROJECT, 'tests/fixtures/formats/workspace-1'), origin.root, {
      recursive: true,
    })
    const [review, laptop] = twoClonesOf(origin)
    for (const [person, name] of [
      [review, 'desk'],
      [laptop, 'laptop'],
    ] as const) {
      await person.does('review', '--run', '--json', '--timeout', name === 'desk' ? '10' : '20')
      fs.rmSync(person.path('.reprise'), { recursive: true })
      person.save(`// ${name}`, { note: name })
      await person.share('--as', name)
      commit(person)
    }
    git(laptop, 'pull', '--no-rebase', review.root, 'main')
    expect((await overview(laptop)).iterations).toEqual(['1 A first try', '2 desk', '3 laptop'])
    expect(JSON.parse(laptop.read('reprise.json'))).toEqual({ format: 2 })
  })

  it('is one person to a mentor, before the merge and after it', async () => {
    const [origin, mentor] = [new Person(), new Person()]
    const [review, laptop] = twoClonesOf(origin)
    for (const person of [review, laptop]) {
      person.save(`// ${person.root}`)
      await person.does('comment', 'clock', '1', '-m', 'Is this right?')
      commit(person)
    }
    mentor.takes(laptop.packs(), { as: 'north' })
    git(laptop, 'pull', '--no-rebase', review.root, 'main')
    mentor.takes(laptop.packs())
    expect(mentor.authors).toEqual(['north'])
    const { comments } = await mentor.does('comment', 'clock', 'north')
    expect(comments.map(({ messages }) => messages[0].by)).toEqual(['north', 'north'])

    for (const { id } of comments) await laptop.does('comment', '--delete', id)
    mentor.takes(laptop.packs())
    expect((await mentor.does('comment', 'clock', 'north')).comments).toEqual([])
  })
})

describe('a workspace in a synced folder', () => {
  const MARK = " (Laptop's conflicted copy 2026-03-14)"

  it.each([
    [`clock${MARK}.ts`, 'clock.ts'],
    ['clock (In Konflikt stehende Kopie von PC (2) 2026-03-14).ts', 'clock.ts'],
    ['result.sync-conflict-20260314-092653-ABCDEFG.json', 'result.json'],
    ['clock-DESKTOP-4K2J9AB.ts', 'clock.ts'],
    ['resolve-conflicts.ts', 'resolve-conflicts.ts'],
    ['my-desktop-helpers.ts', 'my-desktop-helpers.ts'],
  ])('knows %s for a copy of %s', (name, original) => {
    expect(originalName(name)).toBe(original)
  })

  it('takes in the copy of a folder: its comments, or the whole of another iteration', async () => {
    const person = new Person()
    const { folder } = person.save(FIRST, { note: 'here' })
    fs.cpSync(folder, `${folder}.before`, { recursive: true })
    await person.does('comment', 'clock', '1', '-m', 'From the other machine')
    fs.renameSync(folder, folder + MARK)
    fs.renameSync(`${folder}.before`, folder)
    const other = new Person().save(SECOND, { note: 'there' })
    fs.renameSync(other.folder, person.path(`iterations/me/clock/1${MARK}`))

    expect(await overview(person)).toEqual({
      iterations: ['1 here', '2 there'],
      comments: ['1 From the other machine'],
    })
    expect((await person.does('history', 'clock')).notices).toEqual([])
  })

  it('still opens when the code in a copy cannot be read', () => {
    const person = new Person()
    const { folder } = person.save(FIRST)
    fs.cpSync(folder, folder + MARK, { recursive: true })
    fs.writeFileSync(path.join(folder + MARK, 'clock.ts'), Buffer.alloc(2 ** 21))
    expect(readHistory(person, 'me', 'clock').iterations.map((each) => each.folder)).toEqual([
      folder,
      folder + MARK,
    ])
  })

  it('takes in the copy of a verdict, and names the copy of any code', async () => {
    const person = new Person()
    const { folder } = person.save(FIRST)
    const result = { format: 1, status: 'pass', passed: 56, total: 56 }
    fs.writeFileSync(path.join(folder, `result${MARK}.json`), JSON.stringify(result))
    fs.writeFileSync(path.join(folder, `clock${MARK}.ts`), SECOND)
    person.write(CLOCK, FIRST)
    person.write(`solutions/clock/clock${MARK}.ts`, SECOND)

    expect(readHistory(person, 'me', 'clock').iterations[0]?.result).toEqual(result)
    const named = expect.stringContaining(`clock${MARK}.ts is a conflicted copy`)
    expect((await person.does('history', 'clock')).notices).toEqual([named, named])
    expect(await person.does('test', 'clock')).toMatchObject({ status: 'pass', notices: [named] })
    expect((await person.run('list')).stderr).toContain('conflicted copy')
  })
})
