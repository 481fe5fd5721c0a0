import fs from 'node:fs'
import { CLOCK, clockCase, clockReference } from '../support/workspace'
import { IS_WINDOWS, Machine, machineWithClock, native, startNode } from './machine'

const FIRST = clockReference('1-separate-fields')
const SECOND = clockReference('3-single-minutes')

it('goes from the stub to a comparison of two iterations', async () => {
  const learner = await machineWithClock()
  const stub = await learner.run('test', 'clock', '--json')
  expect(stub.code).toBe(1)
  expect(stub.json.tests[0]).toMatchObject({
    message: 'Error: Write the constructor',
    frame: { file: native(CLOCK), line: 3 },
  })

  for (const [index, code] of [FIRST, SECOND].entries()) {
    learner.write(CLOCK, code.replaceAll('\n', '\r\n'))
    expect(await learner.does('submit', 'clock', '-m', 'Größe "1"')).toMatchObject({
      number: index + 1,
      status: 'pass',
      note: 'Größe "1"',
    })
  }
  const { exercises } = await learner.does('list')
  expect(exercises.find(({ slug }) => slug === 'clock').state).toBe('solved')
  const { remarks } = await learner.does('analyze', 'clock', '1')
  expect(remarks.map(({ rule }) => rule)).toContain('hand-made-padding')

  const { candidates } = await learner.does('compare', 'clock', '1', '2', '--html', 'clock.html')
  expect(candidates).toMatchObject([
    {
      status: 'pass',
      findings: [{ id: 'mutates-receiver' }],
      nearest: { reference: { name: 'ref/separate-fields' } },
    },
    { status: 'pass', findings: [], nearest: { reference: { name: 'ref/single-minutes' } } },
  ])
  expect(learner.read('clock.html')).toContain('update-heavy')

  await learner.does('restore', 'clock', '1')
  expect(learner.read(CLOCK)).toContain('floorDivMod')
})

it('places a type error in a helper, and stops an endless loop', async () => {
  const learner = await machineWithClock(`import '../lib/day'\n${SECOND}`)
  learner.write('solutions/lib/day.ts', "export const day: number = 'Monday'\n")
  expect((await learner.run('test', 'clock', '--json')).json).toMatchObject({
    status: 'fail',
    typeErrors: [{ file: native('solutions/lib/day.ts'), line: 1 }],
  })
  learner.write(CLOCK, `${SECOND}\nfor (;;);`)
  expect((await learner.run('test', 'clock', '--timeout', '2', '--json')).json.status).toBe(
    'timeout',
  )
})

it('judges every save in watch mode, without a terminal', async () => {
  const learner = await machineWithClock(clockCase('plus-ignores-sign'))
  const watch = learner.start(['watch', 'clock'])
  await watch.prints(/✗ \d+ of 56/)
  // As editors save: a new file takes the place of the old one.
  fs.renameSync(learner.write('solutions/clock/.clock.ts.swap', SECOND), learner.path(CLOCK))
  await watch.prints(/✓ 56 of 56/)
  learner.write(CLOCK, `${SECOND}\nconst broken = (`)
  await watch.prints(/syntax error/)
})

it("gives an editor the spec's types", async () => {
  const learner = await machineWithClock(SECOND)
  const tsc = native(require.resolve('typescript/lib/tsc.js'))
  expect(
    await startNode([tsc, '-p', '.'], learner.path('solutions/clock')).outcome(),
  ).toMatchObject({ code: 0, stdout: '' })
})

it('helps a learner who is stuck', async () => {
  const learner = await machineWithClock(
    SECOND.replace('(-minutes)', '(-Math.abs(minutes))').replace('const total', 'var total'),
  )
  expect((await learner.run('test', 'clock', '--json')).json.diagnosis.id).toBe(
    'minus-ignores-sign',
  )
  expect(await learner.does('test', 'clock', '-t', 'rolling')).toMatchObject({ partial: true })
  expect(await learner.does('try', 'clock', 'String(new Clock(25))')).toMatchObject({
    value: "'01:00'",
    type: 'string',
  })
  const eslint = native(learner.path('node_modules/.bin/eslint'))
  expect((await startNode([eslint], learner.path('solutions/clock')).outcome()).stdout).toContain(
    'reprise/var',
  )
})

const onWindows = IS_WINDOWS ? it : it.skip

onWindows('takes paths in any letter case, and ~ for the home folder', async () => {
  const learner = await machineWithClock(SECOND)
  expect((await learner.does('show', 'SOLUTIONS\\Clock')).exercise).toBe('clock')

  const home = new Machine()
  const script = `process.env.USERPROFILE = ${JSON.stringify(native(home.root))}`
  await learner.start(['init', '~/track'], script).outcome()
  expect(fs.existsSync(home.path('track/reprise.json'))).toBe(true)
})
