// Code must mean the same under Reprise as under plain Jest and Node.js, or be told why not.
import { DOUBLE, onTwo, sharedEvaluator, specOf } from './support/targets'
import { clockWorkspace, CLOCK, clockReference } from './support/workspace'

const evaluate = sharedEvaluator({ timeout: 100 })

const statuses = ({ tests }) => tests.map(({ status }) => status)

describe('snapshots', () => {
  const SPEC = "import { value } from './solution'\nit('is saved', () => expect(value).$)"
  const HEADERS = ['https://jestjs.io/docs/snapshot-testing', 'https://goo.gl/fbAQLP']

  function withSnapshot(header: string) {
    const spec = specOf(SPEC.replace('$', 'toMatchSnapshot()'))
    const saved = `// Jest Snapshot v1, ${header}\n\nexports[\`is saved 1\`] = \`4\`;\n`
    return { ...spec, files: { ...spec.files, '__snapshots__/solution.spec.ts.snap': saved } }
  }

  it.each(HEADERS)('are compared with a file that starts with %s', async (header) => {
    expect((await evaluate(withSnapshot(header), 'export const value = 4')).status).toBe('pass')
    expect((await evaluate(withSnapshot(header), 'export const value = 5')).status).toBe('fail')
  })

  it.each(['toMatchSnapshot()', 'toMatchInlineSnapshot()', 'toMatchInlineSnapshot(`5`)'])(
    'fail %s when nothing that is saved matches',
    async (matcher) => {
      const verdict = await evaluate(specOf(SPEC.replace('$', matcher)), 'export const value = 4')
      expect(statuses(verdict)).toEqual(['fail'])
    },
  )
})

it('gives each concurrent test its own result and output', async () => {
  const spec = specOf(`import { wait } from './solution'
it.concurrent('slow', async () => { await wait(60); console.log('late'); expect(1).toBe(2) })
it.concurrent('quick', async () => { await wait(1); console.log('early') })
it.concurrent('between', async () => { await wait(20); throw new Error('mine') })`)
  const code = 'export const wait = (ms: number) => new Promise((done) => setTimeout(done, ms))'
  expect((await evaluate(spec, code)).tests).toMatchObject([
    { name: 'slow', status: 'fail', output: 'late\n' },
    { name: 'quick', status: 'pass', output: 'early\n' },
    { name: 'between', status: 'fail', message: 'Error: mine' },
  ])
})

it("explains .only in the learner's own tests", async () => {
  const folder = clockWorkspace()
  folder.write(CLOCK, clockReference('3-single-minutes'))
  folder.write(
    'solutions/clock/mine.test.ts',
    "it.only('runs', () => {})\nit('is left out', () => expect(1).toBe(2))",
  )
  const { json } = await folder.run('test', 'clock', '--json')
  expect(json.status).toBe('pass')
  expect(json.notices).toEqual([expect.stringContaining('left out 1 test of your own')])
})

describe('the language', () => {
  it.each([
    'structuredClone(new Map([[1, 2]])) instanceof Map',
    'structuredClone({ a: [new Date()] }).a[0] instanceof Date',
    'Object.getPrototypeOf(structuredClone([])) === Array.prototype',
    'structuredClone(new Uint8Array(1)) instanceof Uint8Array',
    "require('node:path').parse('a') instanceof Object",
    '!(new Map() instanceof class extends Map {})',
  ])('holds that %s', async (claim) => {
    const verdict = await evaluate(DOUBLE, onTwo(`if (!(${claim})) throw new Error('false')`))
    expect(verdict.status).toBe('pass')
  })

  it('lets a solution declare a class with the name of a global', async () => {
    const code = `class Set { n = 2 }\nconst Math = 1\nexport const double = (n: number) => n * new Set().n * Math`
    expect((await evaluate(DOUBLE, code)).status).toBe('pass')
  })

  it.each([
    ['Set.prototype.union', 'union' in Set.prototype, 'new Set([1]).union(new Set([2]))'],
    ['Object.groupBy', 'groupBy' in Object, "Object.groupBy([1], () => 'a')"],
    ['Array.fromAsync', 'fromAsync' in Array, 'void Array.fromAsync([1])'],
  ])('has %s exactly if this Node.js does', async (name, isPresent, use) => {
    const { status, typeErrors } = await evaluate(DOUBLE, onTwo(use))
    expect(status).toBe(isPresent ? 'pass' : 'fail')
    expect(typeErrors.map(({ message }) => message.split('\n').at(-1))).toEqual(
      isPresent ? [] : [expect.stringContaining(`does not have \`${name}\``)],
    )
  })

  it.each([
    ['await Promise.resolve()', '`await` outside a function'],
    ['for await (const _ of []);', '`await` outside a function'],
    ['const here = () => import.meta.url', '`import.meta`'],
  ])('says why %s cannot run', async (line, cause) => {
    expect(await evaluate(DOUBLE, `${onTwo('')}\n${line}`)).toMatchObject({
      status: 'error',
      message: expect.stringContaining(`solution.ts:5 uses ${cause}`),
    })
  })
})

describe('running out of time', () => {
  const impatient = sharedEvaluator({ timeout: 1 })
  const BUSY = 'const end = Date.now() + $; while (Date.now() < end);'

  it('names a loop that cannot end', async () => {
    const { message } = await impatient(DOUBLE, onTwo('let sum = 0; while (n > 0) sum += n'))
    expect(message).toContain('The loop at solution.ts:2 never ends')
  })

  it('calls code slow if it goes on giving answers', async () => {
    const spec = specOf(`import { slow } from './solution'
it('asks often', () => { for (let i = 0; i < 1e9; i++) expect(slow()).toBe(1) })`)
    const code = `export function slow() { ${BUSY.replace('$', '2')} return 1 }`
    expect((await impatient(spec, code)).message).toContain('it is too slow')
  })

  it('claims neither without evidence', async () => {
    const { message } = await impatient(DOUBLE, onTwo(BUSY.replace('$', '1e9')))
    expect(message).toContain('cannot tell whether it is slow or would never finish')
  })

  it("does not blame the code for the text that Jest throws at a test's own limit", async () => {
    const spec = specOf("import './solution'\nit('waits', () => new Promise(() => {}), 5)")
    expect((await evaluate(spec, 'export {}')).tests[0]?.message).toBe(
      'The test did not finish within its own time limit of 5 ms.',
    )
  })

  it('waits for a timer, and for work outside the main thread', async () => {
    const spec = specOf("import { later } from './solution'\nit('waits', () => later())")
    const code = `export async function later() {
  await new Promise((done) => setTimeout(done, 20))
  await require('node:timers/promises').setTimeout(20)
  await require('node:fs/promises').readFile(__filename)
}`
    expect((await evaluate(spec, code)).status).toBe('pass')
  })

  it('does not wait for a promise that nothing can settle', async () => {
    const spec = specOf("import { never } from './solution'\nit('waits', () => never)")
    const verdict = await evaluate(spec, 'export const never = new Promise<void>(() => {})')
    expect(verdict.message).toContain('a promise that never settles')
  })
})
