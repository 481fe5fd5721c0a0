import fs from 'node:fs'
import path from 'node:path'
import { perform } from '../src/review/commenting'
import { packShare } from '../src/review/share'
import { MAX_COMMENTS, MAX_ITERATIONS, MAX_NOTE_LENGTH } from '../src/workspace/limits'
import { Person } from './support/mentoring'
import { CLOCK } from './support/workspace'

/** Changes an iteration's record, as if a release without the limits had saved it. */
function rewrite(folder: string, change: object) {
  const file = path.join(folder, 'iteration.json')
  fs.writeFileSync(
    file,
    JSON.stringify({ ...JSON.parse(fs.readFileSync(file, 'utf8')), ...change }),
  )
}

describe('submit refuses what import would', () => {
  it.each([
    ['a long note', {}, 'x'.repeat(MAX_NOTE_LENGTH + 1), 'Shorten the note'],
    ['a hidden helper', { '.time.ts': '' }, '', 'plain name'],
    ['a helper with the name of a device', { 'aux.ts': '' }, '', 'plain name'],
    ['a file that is too large as UTF-8', { 'big.ts': Buffer.alloc(400_000, 0x80) }, '', '1 MB'],
  ])('%s', async (_, helpers, note, fix) => {
    const person = new Person()
    person.write(
      CLOCK,
      Object.keys(helpers)
        .map((name) => `import './${name}'`)
        .join(),
    )
    for (const [name, text] of Object.entries<string | Buffer>(helpers))
      person.write(`solutions/clock/${name}`, text)
    expect(await person.run('submit', 'clock', '-m', note)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(fix),
    })
    expect(person.contents()).toEqual({})
  })
})

it('keeps a copy of what reset cannot save as an iteration', async () => {
  const person = new Person()
  person.write(CLOCK, "import './.time'")
  person.write('solutions/clock/.time.ts', '')
  const { copies } = await person.does('reset', 'clock')
  expect(copies.map((file) => person.read(file))).toEqual(["import './.time'"])
})

it('saves no more iterations than can be shared, and shares the latest if there are more', () => {
  const person = new Person()
  const { folder } = person.save('// first')
  for (let number = 2; number <= MAX_ITERATIONS + 1; number++) {
    fs.cpSync(folder, person.path(`iterations/me/clock/${number}`), { recursive: true })
  }
  expect(() => person.save('// one more')).toThrow(`limit of ${MAX_ITERATIONS} iterations`)
  const { share, problems } = packShare(person, 'me', ['clock'])
  expect(share.solutions[0]?.iterations.map(({ number }) => number)).toEqual(
    Array.from({ length: MAX_ITERATIONS }, (_, index) => index + 2),
  )
  expect(problems).toEqual([expect.stringContaining(`latest ${MAX_ITERATIONS}`)])
})

it('takes no more comments than can be shared', () => {
  const person = new Person()
  const iteration = person.save('')
  const first = perform(person, iteration, { kind: 'comment', body: 'One' })
  for (let number = 1; number < MAX_COMMENTS; number++) {
    const id = `comment-${number}`
    fs.writeFileSync(
      path.join(iteration.folder, 'comments', `${id}.json`),
      JSON.stringify({ format: 1, ...first, id }),
    )
  }
  expect(() => perform(person, iteration, { kind: 'comment', body: 'More' })).toThrow('limit')
})

it('shares only what import takes, and says what it left out', async () => {
  const [learner, mentor] = [new Person(), new Person()]
  rewrite(learner.save('// one').folder, { note: 'x'.repeat(MAX_NOTE_LENGTH + 1) })
  const { folder } = learner.save('// two')
  fs.writeFileSync(path.join(folder, '.time.ts'), '')
  rewrite(folder, { files: ['clock.ts', '.time.ts'] })

  expect((await learner.does('history', 'clock')).iterations).toHaveLength(2)
  expect((await learner.does('share', '--out', 'north.json')).notices).toEqual([
    expect.stringContaining('the end of the note on iteration 1'),
    expect.stringContaining('iteration 2 of clock, which has a file called ".time.ts"'),
  ])
  expect(mentor.takes(learner.path('north.json'))).toMatchObject({
    refused: [],
    imported: [{ author: 'north', added: [1] }],
  })
})
