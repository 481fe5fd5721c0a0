import { summarizeResult } from '../src/review/result-summary'
import { Review } from '../src/review/review'
import { readHistory } from '../src/workspace/history'
import {
  bare,
  type Files,
  folderWith,
  from2018,
  metadata,
  modern,
  RIGHT,
  stateOf,
  synced,
  under,
  WRONG,
} from './support/exercism-layouts'
import { Folder } from './support/workspace'

async function importing(files: Files, ...flags: string[]) {
  const [workspace, source] = [new Folder(), folderWith(files)]
  workspace.write('reprise.json', '{ "format": 1 }')
  const before = stateOf(source.root)
  const outcome = await workspace.run('import', source.root, '--json', ...flags)
  expect(stateOf(source.root)).toEqual(before)
  const added = outcome.json.imported?.map(
    ({ author, exercise, added }) => `${author} ${exercise} ${added}`,
  )
  return { workspace, source, outcome, added: added?.sort() }
}

it('keeps the numbers of a synced repository, and works on a slug outside the track', async () => {
  const { workspace, source, added } = await importing({
    ...under('solutions/typescript/twice', synced('twice')),
    'solutions/typescript/lone/2/lone.ts': RIGHT,
    'solutions/typescript/lone/4/lone.ts': WRONG,
    'solutions/python/bob/1/bob.py': '',
  })
  expect(added).toEqual(['me lone 2,4', 'me twice 1,3,10'])
  expect((await workspace.run('import', source.root)).stdout).toContain('Nothing is new')

  const { json: diff } = await workspace.run('diff', 'twice', '3', '10', '--json')
  expect(diff).toMatchObject({ a: { passed: 1 }, b: { status: 'pass' }, broken: [] })
  expect(diff.fixed).toHaveLength(3)

  expect((await workspace.run('diff', 'lone', '2', '4')).stdout).toMatch(/n \* n[^]*nothing to run/)
  expect((await workspace.run('test', 'lone', '--json')).json.message).toMatch(/nothing to run/)
  await workspace.run('comment', 'lone', '4', '--line', '2', '-m', 'This squares it.')
  expect((await workspace.run('show', 'lone', '4')).stdout).toContain('This squares it.')

  await workspace.run('restore', 'twice', '3')
  const { json: restored } = await workspace.run('show', 'twice', '--json')
  expect(restored).toMatchObject({ name: 'current', code: WRONG })
})

it("takes downloads as the user's own, with their helpers, or as whoever --as names", async () => {
  const downloads = under('typescript', {
    ...under('first', bare('first', "export { twice } from '../lib/twice'")),
    ...under('types', from2018('types')),
    'lib/twice.ts': RIGHT,
    'lib/unused.ts': RIGHT,
  })
  const { workspace, outcome, added } = await importing(downloads)
  expect([outcome.code, added]).toEqual([0, ['me first 1', 'me types 1']])
  expect((await workspace.run('show', 'first', '--json')).json.files).toHaveProperty(
    ['../lib/twice.ts'],
    RIGHT,
  )
  expect((await importing(downloads, '--as', 'learner')).added).toEqual([
    'learner first 1',
    'learner types 1',
  ])
})

it('tells the downloads of a class apart by their handles', async () => {
  const by = (handle: string) =>
    under(`${handle}-repo/twice`, {
      ...modern('twice'),
      '.exercism/metadata.json': metadata('twice', { handle }),
    })
  const { added } = await importing({ ...by('first'), ...by('second') })
  expect(added).toEqual(['first twice 1', 'second twice 1'])
})

describe("a mentor's users/ tree", () => {
  const tree = {
    ...under('users/First/typescript/twice', modern('twice', WRONG)),
    'users/second/typescript/twice/twice.ts': RIGHT,
  }

  it("is other people's work, which runs only when asked and never becomes the user's", async () => {
    const { workspace, source, added } = await importing(tree)
    expect(added).toEqual(['first twice 1', 'second twice 1'])
    expect((await workspace.run('test', 'twice', 'first/1')).stderr).toContain('--run')
    const fetched = source.path('users/First/typescript/twice')
    expect((await workspace.run('test', 'clock', fetched)).stderr).toContain('--run')
    expect((await workspace.run('submit', fetched)).stderr).toContain("someone else's work")

    // The user's own spec then serves the iteration that came without one.
    await workspace.run('import', folderWith(under('twice', bare('twice'))).path('twice'))
    const [iteration] = readHistory(workspace, 'second', 'twice').iterations
    const review = new Review(workspace, {})
    expect(review.itemOf(iteration).target.spec.testFiles).toEqual(['twice.test.ts'])
    expect(summarizeResult(iteration, review.exercises.get('twice')).isDue).toBe(true)
  })

  it('cannot all be put under one name', async () => {
    const { outcome } = await importing(tree, '--as', 'learner')
    expect([outcome.code, outcome.stderr]).toEqual([2, expect.stringContaining('is from 2')])
  })
})

it('submits a folder with its spec, and writes nothing in it', async () => {
  const [workspace, source] = [new Folder(), folderWith(under('clock', modern('clock', WRONG)))]
  workspace.write('reprise.json', '{ "format": 1 }')
  const before = stateOf(source.root)
  const { json } = await workspace.run('submit', source.path('clock'), '--json')
  expect(json).toMatchObject({ exercise: 'clock', number: 1, passed: 1, total: 4 })
  expect(workspace.read(workspace.saved('me/clock/1/spec/clock.test.ts'))).toContain('xdescribe')
  expect((await workspace.run('reset', source.path('clock'))).code).toBe(2)
  expect(stateOf(source.root)).toEqual(before)
})
