import fs from 'node:fs'
import path from 'node:path'
import { readHistory } from '../src/workspace/history'
import { saveIteration } from '../src/workspace/save'
import { CLAIMED_PASS, Person } from './support/mentoring'
import { PROJECT, projectText } from './support/workspace'

function withPile() {
  const person = new Person()
  fs.cpSync(path.join(PROJECT, 'tests/fixtures/pile'), person.path('exercises/pile'), {
    recursive: true,
  })
  person.write('solutions/pile/pile.ts', projectText('tests/fixtures/pile/iterations/2-copied.ts'))
  return person
}

it('keeps a pass beside the verdict of a changed spec, also in a share', async () => {
  const [learner, mentor] = [withPile(), new Person()]
  const { total } = await learner.does('submit', 'pile')
  fs.appendFileSync(
    learner.path('exercises/pile/pile.spec.ts'),
    "it('is new', () => expect(1).toBe(2))\n",
  )
  expect(await learner.does('submit', 'pile')).toMatchObject({ saved: false, status: 'fail' })

  const both = { status: 'fail', total: total + 1, earlierResults: [{ status: 'pass', total }] }
  expect((await learner.does('history', 'pile')).iterations).toMatchObject([both])
  expect((await learner.run('history', 'pile')).stdout).toMatch(/another version of the spec: ✓/)
  const { exercises } = await learner.does('list')
  expect(exercises.find(({ slug }) => slug === 'pile').state).toBe('solved')

  mentor.takes(await learner.share(), { as: 'north' })
  expect((await mentor.does('history', 'pile', 'north')).iterations).toMatchObject([
    { ...both, claimed: true, earlierResults: [{ status: 'pass', claimed: true }] },
  ])
})

it('takes no helper for a verdict', () => {
  const person = new Person()
  const files = {
    'clock.ts': Buffer.from(''),
    'result.9-00000000.json': Buffer.from(JSON.stringify(CLAIMED_PASS)),
  }
  saveIteration(
    person,
    { author: 'north', slug: 'clock', code: { entry: 'clock.ts', files } },
    () => undefined,
  )
  expect(readHistory(person, 'north', 'clock').iterations).toMatchObject([{ result: undefined }])
})

it('says where the work on a removed exercise is', async () => {
  const person = withPile()
  await person.does('start', 'pile')
  person.save('// saved', { slug: 'old-name' })
  fs.rmSync(person.path('exercises'), { recursive: true })
  const file = path.join('solutions', 'pile', 'pile.ts')

  expect((await person.does('list')).notInTrack).toEqual([
    { slug: 'old-name', iterations: 1 },
    { slug: 'pile', iterations: 0, file },
  ])
  for (const command of ['list', 'history']) {
    expect((await person.run(command)).stdout).toMatch(/old-name[^]*pile\.ts/)
  }
  for (const args of [['test', 'pile'], []]) {
    expect((await person.spawn(...args)).stderr).toMatch(
      /still here:\s+your\s+file\s+is\s+\S*pile\.ts/,
    )
  }
})
