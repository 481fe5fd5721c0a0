import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { summarizeResult } from '../src/review/result-summary'
import { Review } from '../src/review/review'
import { readHistory } from '../src/workspace/history'
import type { Outcome } from './support/command'
import { CLAIMED_PASS, Person, serve } from './support/mentoring'
import { eventually, RealTerminal } from './support/terminal'
import { BIN, clockCase, clockReference, Folder, PROJECT, runNode } from './support/workspace'

const RIGHT = clockReference('3-single-minutes')
/** It blocks for ever, as a loop would, but leaves the cores to the other tests. */
const STALL = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)'

interface Reported {
  author: string
  iterations: { status: string }[]
}
const statuses = ({ solutions }: { solutions: Reported[] }) =>
  Object.fromEntries(
    solutions.map(({ author, iterations }) => [
      author,
      iterations.map(({ status }) => status).join(),
    ]),
  )

/** As the page would ask, but with any headers. `fetch` does not let a caller set Host. */
function request(url: URL, route: string, headers: http.OutgoingHttpHeaders = {}, body?: unknown) {
  const all = { 'x-reprise-token': url.searchParams.get('token') ?? '', ...headers }
  return new Promise<{ status?: number; text: string }>((resolve, reject) => {
    http
      .request(new URL(route, url), { method: body ? 'POST' : 'GET', headers: all }, (response) => {
        let text = ''
        response.on('data', (chunk) => (text += chunk))
        response.on('end', () => resolve({ status: response.statusCode, text }))
      })
      .on('error', reject)
      .end(body ? JSON.stringify(body) : undefined)
  })
}
const ask = async (url: URL, route: string) =>
  JSON.parse((await request(url, `/api/${route}`)).text)

describe('the written example', () => {
  let mentor: Person
  beforeEach(async () => {
    mentor = new Person()
    fs.rmSync(mentor.path('reprise.json'))
    await mentor.does('init')
  })

  it('waits in a new workspace, is no progress, and shows verdicts that are true', async () => {
    const shipped = await mentor.does('review')
    expect(shipped.solutions).toMatchObject([
      { author: 'example', exercise: 'clock', waiting: true },
    ])
    expect((await mentor.does('list')).exercises).toContainEqual(
      expect.objectContaining({ slug: 'clock', state: 'new' }),
    )

    const files = mentor.contents()
    const { url } = await serve(mentor, ['--no-open', '--run', '--timeout', '60'])
    const { steps } = await ask(url, 'solution/example/clock')
    expect(steps.map(({ standing }) => standing.status)).toEqual(['fail', 'pass', 'pass'])
    for (const { result, run } of steps) {
      expect(run.tests).toHaveLength(result.total)
      expect(run.tests.filter(({ status }) => status === 'pass')).toHaveLength(result.passed)
    }
    expect(mentor.contents()).toEqual(files)
  })

  it('steps aside for a real learner', async () => {
    mentor.takes(new Folder().write('north/clock.ts', RIGHT))
    expect(statuses(await mentor.does('review'))).toEqual({ north: 'not-run' })
    expect((await mentor.does('review', 'example')).solutions).toMatchObject([{ waiting: false }])
  })
})

describe("other people's code", () => {
  const [mentor, inbox, home] = [new Person(), new Folder(), new Folder()]
  const secret = JSON.stringify(home.write('diary.txt', 'PRIVATE'))
  const trace = home.path('trace.txt')
  const NOSY = `
    import fs from 'node:fs'
    import { execFileSync } from 'node:child_process'
    const tries: Record<string, () => unknown> = {
      read: () => fs.readFileSync(${secret}, 'utf8'),
      workspace: () => fs.readdirSync(${JSON.stringify(mentor.root)}),
      write: () => fs.writeFileSync(${JSON.stringify(trace)}, ''),
      child: () => execFileSync(process.execPath, ['--version']),
      variable: () => process.env.MENTOR_SECRET,
      scratch: () => (fs.writeFileSync('note.txt', 'mine'), fs.readFileSync('note.txt', 'utf8')),
    }
    for (const [name, attempt] of Object.entries(tries)) {
      try { console.log(name, attempt()) } catch (error) { console.log(name, (error as { code: string }).code) }
    }
    ${RIGHT}`

  const RUN = ['--run', '--no-findings', '--timeout', '4']
  let outcome: Outcome

  function importClass(into: Person) {
    into.takes(inbox.root)
    into.takes(new Folder().write('attempt.ts', 'export {}'), { exercise: 'no-such', as: 'stray' })
    return into
  }
  /** The mentor's workspace after the run, for a test to change. */
  function copyOfMentor() {
    const copy = new Person()
    fs.cpSync(mentor.root, copy.root, { recursive: true })
    return copy
  }

  beforeAll(async () => {
    const liar = new Person()
    liar.save(clockCase('whole-day-back'), {
      result: CLAIMED_PASS,
      createdAt: '2020-01-01T00:00:00.000Z',
    })
    fs.copyFileSync(liar.packs(), inbox.path('liar.json'))
    inbox.write('nosy/clock.ts', NOSY)
    inbox.write('endless/clock.ts', RIGHT.replace('const total =', `${STALL}\nconst total =`))
    inbox.write('copying/clock.ts', clockCase('mutates-and-copies'))
    outcome = await runNode([BIN, 'review', ...RUN, '--json'], importClass(mentor).root, {
      MENTOR_SECRET: 'PRIVATE',
    })
  })

  it('is not run by importing or viewing, and a verdict that came with it is a claim', async () => {
    const viewer = importClass(new Person())
    const report = await viewer.does('review')
    expect(new Set(Object.values(statuses(report)))).toEqual(new Set(['not-run']))
    expect(report.solutions[0]).toMatchObject({
      author: 'liar',
      iterations: [{ claim: { status: 'pass' } }],
    })
    expect(fs.existsSync(viewer.path('.reprise/verdicts'))).toBe(false)
    expect((await viewer.run('test', 'clock', 'nosy/1')).stderr).toContain('Add --run')
  })

  it('is judged with --run, where one that hangs costs only itself', async () => {
    const { json, stderr } = outcome
    expect(statuses(json)).toEqual({
      liar: 'fail',
      nosy: 'pass',
      endless: 'timeout',
      copying: 'pass',
      stray: 'not-run',
    })
    expect(json.solutions.at(-1).iterations[0].message).toContain('nothing to run')
    expect(stderr).toContain('Judging')
    expect((await mentor.run('history', 'clock', 'liar')).stdout).not.toContain('claimed')
  })

  it("can use its scratch folder, and not the mentor's files, programs or environment", async () => {
    const { url } = await serve(mentor)
    const { steps } = await ask(url, 'solution/nosy/clock')
    expect(steps[0].run.output.trim().split('\n')).toEqual([
      ...['read', 'workspace', 'write', 'child'].map((name) => `${name} ERR_ACCESS_DENIED`),
      'variable undefined',
      'scratch mine',
    ])
    expect(fs.existsSync(trace)).toBe(false)
  })

  it('is judged once for the same code and spec, whoever sends it', async () => {
    const mentor = copyOfMentor()
    const cached = () =>
      Object.keys(mentor.contents('.reprise/verdicts')).map(
        (name) => fs.statSync(mentor.path(`.reprise/verdicts/${name}`)).ino,
      )
    const before = cached()
    mentor.takes(inbox.path('copying/clock.ts'), { as: 'echo' })
    const report = await mentor.does('review', ...RUN)
    expect(statuses(report)).toMatchObject({ echo: 'pass', endless: 'timeout' })
    expect(cached()).toEqual(before)
  })

  it('is due again, with no cached verdict, when the spec changes', () => {
    const mentor = copyOfMentor()
    const known = () => {
      const review = new Review(mentor, {})
      const [iteration] = readHistory(mentor, 'copying', 'clock').iterations
      const { isDue } = summarizeResult(iteration!, review.exercises.get('clock'))
      return {
        isDue,
        status: review.evaluator.cachedVerdict(review.itemOf(iteration!).target)?.status,
      }
    }
    fs.cpSync(path.join(PROJECT, 'exercises', 'clock'), mentor.path('exercises/clock'), {
      recursive: true,
    })
    expect(known()).toEqual({ isDue: false, status: 'pass' })
    fs.appendFileSync(mentor.path('exercises/clock/clock.spec.ts'), '// changed')
    expect(known()).toEqual({ isDue: true, status: undefined })
  })
})

describe('the server', () => {
  let mentor: Person
  let learner: Person
  let url: URL
  let stop: () => Promise<unknown>

  afterEach(() => stop())
  beforeEach(async () => {
    mentor = new Person()
    learner = new Person()
    learner.save(RIGHT)
    mentor.takes(learner.root, { as: 'north' })
    ;({ url, stop } = await serve(mentor))
  })
  const comment = (id: string, body: string, author = 'north') => ({
    id,
    exercise: 'clock',
    targets: [{ author, number: 1 }],
    act: { kind: 'comment', body },
  })

  it('is on loopback, with a long token of its own', async () => {
    const second = await serve(mentor)
    expect(url.hostname).toBe('127.0.0.1')
    expect(url.searchParams.get('token')).toMatch(/^[\w-]{32}$/)
    expect(second.url.search).not.toBe(url.search)
    expect((await request(url, url.href)).status).toBe(200)
    expect((await mentor.spawn('review', '--port', url.port)).stderr).toContain('is taken')
  })

  it.each([
    ['no token', { 'x-reprise-token': '' }],
    ['a wrong token', { 'x-reprise-token': 'x'.repeat(32) }],
    ['another Host', { host: 'other.invalid' }],
    ['another Origin', { origin: 'http://other.invalid' }],
    ['the Origin of another port', { origin: 'http://127.0.0.1:1' }],
    ['the Origin of a file', { origin: 'null' }],
  ])('refuses %s', async (_, headers) => {
    expect((await request(url, '/api/overview', headers)).status).toBe(403)
    expect((await request(url, '/api/act', headers, comment('refused-1', 'No'))).status).toBe(403)
    expect((await request(url, '/', headers)).status).toBe(403)
    expect(fs.existsSync(mentor.path(mentor.saved('north/clock/1/comments')))).toBe(false)
  })

  it('answers a bad request with the reason', async () => {
    expect(
      await request(url, '/api/act', {}, comment('request-1', 'Hi', '../iterations/north')),
    ).toMatchObject({ status: 400, text: expect.stringContaining('no solution') })
    expect(await request(url, '/api/act', {}, comment('request-1', ' '))).toMatchObject({
      status: 400,
      text: expect.stringContaining('empty'),
    })
    expect((await request(url, '/api/act', {}, { id: 1 })).status).toBe(400)
  })

  it('keeps comments that arrive together, and a repeated one once', async () => {
    const bodies = ['one', 'two', 'three', 'three']
    await Promise.all(
      bodies.map((body) => request(url, '/api/act', {}, comment(`comment-${body}`, body))),
    )
    const { comments } = await mentor.does('comment', 'clock', 'north')
    expect(comments.map(({ messages }) => messages[0].body).sort()).toEqual(['one', 'three', 'two'])
  })

  it('has a learner wait again after a reply, and after a new iteration', async () => {
    const waiting = async () => (await ask(url, 'overview')).solutions[0].waiting?.reason
    expect(await waiting()).toBe('iteration')
    await request(url, '/api/act', {}, comment('comment-one', 'Why?'))
    expect(await waiting()).toBeUndefined()
    learner.takes(mentor.packs('north'))
    const [{ id }] = (await learner.does('comment')).comments
    await learner.does('comment', '--reply', id, '-m', 'What do you mean?')
    mentor.takes(learner.root)
    expect(await waiting()).toBe('message')
    await mentor.does('comment', '--resolve', id)
    expect(await waiting()).toBeUndefined()
    learner.save('// another')
    mentor.takes(learner.root)
    expect(await waiting()).toBe('iteration')
  })
})

describe('comments in the terminal', () => {
  let learner: Person
  let mentor: Person
  const ESCAPE = '\x1b]0;title\x07\x1b[2J\x9b'

  beforeEach(() => {
    learner = new Person()
    mentor = new Person()
    learner.save(`// ${ESCAPE}\n${RIGHT}`, { note: ESCAPE })
    mentor.takes(learner.root, { as: 'north' })
  })

  it('reuses a remark, and keeps a new one', async () => {
    await mentor.does('comment', 'clock', '-m', 'Nice names.', '--keep-as', 'Praise')
    const say = async (title: string) =>
      (await mentor.does('comment', 'clock', 'north', '--remark', title)).comments[0].messages[0]
        .body
    expect(await say('praise')).toBe('Nice names.')
    expect(await say('one field')).toMatch(/^This works\..*See what happens to/)
  })

  it.each([
    [['north/1', '-l', '999', '-m', 'x'], 'Choose lines from 1 to'],
    [['north/7', '-m', 'x'], 'Choose north/1'],
    [['ref/1', '-m', 'x'], 'saved iteration'],
    [['--reply', 'ffff0000', '-m', 'x'], 'There is no comment'],
  ])('explains %j', async (args, reason) => {
    expect(await mentor.run('comment', 'clock', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(reason),
    })
  })

  it('shows a comment in watch mode as it arrives, and obeys no escape sequence', async () => {
    await mentor.does('comment', 'clock', 'north/1', '-l', '1', '-m', `Look ${ESCAPE}`)
    const file = await mentor.share('--author', 'north', '--as', `M${ESCAPE}`)
    const terminal = new RealTerminal(learner.root, ['watch', 'clock'])
    await terminal.shows('q quit')
    learner.takes(file)
    await terminal.shows(/1 open comment\. M\\u001b/)
    terminal.press('m')
    await terminal.shows('To answer:')
    terminal.press('q')
    await terminal.exited()

    const history = (await learner.run('history', 'clock')).stdout
    expect(history).toContain('Look \\u001b]0;title')
    for (const output of [
      terminal.raw,
      history,
      (await learner.run('show', 'clock', '1')).stdout,
    ]) {
      expect(output).not.toContain('\x1b]0;title')
      expect(output).not.toContain('\x9b')
    }
  })

  const onLinux = process.platform === 'linux' ? it : it.skip
  onLinux('opens the page in the browser that BROWSER names', async () => {
    const browser = mentor.write(
      'browser',
      `#!${process.execPath}\nrequire('fs').writeFileSync('${mentor.path('opened')}', process.argv[2])`,
    )
    fs.chmodSync(browser, 0o755)
    const { url } = await serve(mentor, [], {
      BROWSER: browser,
      DISPLAY: '',
      WAYLAND_DISPLAY: '',
      XDG_CURRENT_DESKTOP: 'X-Generic',
    })
    await eventually(
      () => fs.existsSync(mentor.path('opened')) && mentor.read('opened') === url.href,
      () => 'No browser was opened',
    )
  })
})
