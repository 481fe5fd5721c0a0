import fs from 'node:fs'
import { TOKEN_HEADER } from '../../src/web/review/protocol'
import { folderWith, metadata } from '../support/exercism-layouts'
import { callingHome, loopbackServer, TRYING_SPEC, WAYS } from '../support/network'
import { clockCase, clockReference, Folder } from '../support/workspace'
import { IS_WINDOWS, IS_WINE, Machine, machineWithClock, native, startNode } from './machine'

const RIGHT = clockReference('3-single-minutes')

async function newMentor() {
  const mentor = new Machine()
  await mentor.does('init')
  return mentor
}

it('makes the round trip, with the page served and the code confined', async () => {
  const [learner, mentor] = [
    await machineWithClock(clockCase('plus-ignores-sign')),
    await newMentor(),
  ]
  const [sent, reply] = ['clock.json', 'reply.json'].map((name) =>
    native(new Folder().path(name)),
  ) as [string, string]
  await learner.does('submit', 'clock')
  await learner.does('share', 'clock', '--out', sent, '--as', 'Zoë')
  expect((await mentor.does('import', sent)).imported).toMatchObject([
    { author: 'zoë', added: [1] },
  ])

  const [address] = await mentor
    .start(['review', '--run', '--no-open', '--port', '0'])
    .prints(/http:\S+(?=\n)/)
  const { origin, searchParams } = new URL(address)
  const headers = { [TOKEN_HEADER]: searchParams.get('token') ?? '' }
  expect((await fetch(address)).status).toBe(200)
  const solution = await fetch(`${origin}/api/solution/zoë/clock`, { headers })
  expect(await solution.json()).toMatchObject({ steps: [{ standing: { status: 'fail' } }] })
  const [iteration] = (await mentor.does('review')).solutions[0].iterations
  expect(iteration).toMatchObject({ status: 'fail', total: 56 })
  expect(iteration.claim).toBeUndefined()

  await mentor.does('comment', 'clock', 'Zoë/1', '--line', '2', '-m', 'What if it is negative?')
  await mentor.does('share', '--author', 'zoë', '--out', reply)
  expect((await learner.does('import', reply)).imported).toMatchObject([
    { author: 'me', comments: 1 },
  ])
  const [{ id }] = (await learner.does('history', 'clock')).comments
  await learner.does('comment', '--reply', id, '-m', 'I see it now')
  await learner.does('share', 'clock', '--out', sent)
  expect((await mentor.does('import', sent)).imported).toMatchObject([
    { author: 'zoë', comments: 1 },
  ])
})

it("keeps a class's code from the mentor's files, and finds what is in it", async () => {
  const [mentor, inbox] = [await newMentor(), new Folder()]
  const [secret, planted] = [mentor.write('grades.txt', 'private'), mentor.path('planted.txt')].map(
    (file) => JSON.stringify(native(file)),
  )
  inbox.write('honest/clock.ts', clockReference('1-separate-fields'))
  inbox.write('reader/clock.ts', `import fs from 'node:fs'\nfs.readFileSync(${secret})\n${RIGHT}`)
  inbox.write(
    'writer/clock.ts',
    `import fs from 'node:fs'\nfs.writeFileSync(${planted}, '')\n${RIGHT}`,
  )
  await mentor.does('import', native(inbox.root))

  const { solutions } = await mentor.does('review', '--run')
  expect(
    Object.fromEntries(solutions.map(({ author, iterations }) => [author, iterations[0]])),
  ).toMatchObject({
    honest: { status: 'pass', findings: [{ id: 'mutates-receiver' }] },
    reader: { status: 'error' },
    writer: { status: 'error' },
  })
  expect(fs.existsSync(mentor.path('planted.txt'))).toBe(false)
  await mentor.does('review', '--csv', 'class.csv')
  expect(mentor.read('class.csv')).toContain('\r\nhonest,clock,pass,56,56,')
  await mentor.run('test', 'clock', 'reader/1', '--run', '--junit', 'results.xml')
  expect(mentor.read('results.xml')).toContain('Access denied')
})

it("keeps someone else's code off the network", async () => {
  const [mentor, server] = [await newMentor(), await loopbackServer()]
  const folder = folderWith({
    'home.ts': callingHome(server),
    'home.test.ts': TRYING_SPEC,
    '.exercism/metadata.json': metadata('home', { is_requester: false }),
  })
  // With no PATH there is no unshare, so this is what Node.js and the worker do by themselves.
  const { stdout } = await mentor
    .start(['test', native(folder.root), '--json'], "process.env.PATH = ''")
    .outcome()
    .finally(server.close)
  const [{ output }] = JSON.parse(stdout).tests
  expect(output.trim().split(',')).toEqual(WAYS.map(() => 'ERR_ACCESS_DENIED'))
  expect(server.contacts).toEqual([])
})

const onWindows = IS_WINDOWS ? it : it.skip

onWindows(
  'confines code when TEMP has a short name, and when its path is in another case',
  async () => {
    const mentor = await newMentor()
    await mentor.does('import', native(new Folder().write('north-clock.ts', RIGHT)))
    const temporary = new Folder(new Folder().path('a long name'))
    const ask = `child_process.execSync('for %I in (.) do @echo %~sI').toString().trim()`
    const short = (await startNode(['-p', ask], temporary.root).outcome()).stdout.trim()
    // A disk of Windows may have short names switched off.
    if (IS_WINE) expect(short).toContain('~')
    const prelude = `process.env.TEMP = process.env.TMP = ${JSON.stringify(short.toUpperCase())}`
    expect(
      await mentor.start(['test', 'clock', 'north/1', '--run'], prelude).outcome(),
    ).toMatchObject({ code: 0 })

    const file = native(mentor.saved('north/clock/1/clock.ts')).toUpperCase()
    expect(await mentor.run('test', 'clock', file)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('someone else'),
    })
  },
)
