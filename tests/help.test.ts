import { soundFiles, writeExercise } from './support/sound-exercise'
import { CLOCK, clockReference, clockWorkspace, Folder, projectText } from './support/workspace'

const RIGHT = clockReference('3-single-minutes')

function clockWith(code: string) {
  const workspace = clockWorkspace()
  workspace.write(CLOCK, code)
  return workspace
}
const verdictOf = async (code: string) =>
  (await clockWith(code).run('test', 'clock', '--json')).json

describe('a diagnosis', () => {
  it('goes by behaviour, in a design that no known mistake has', async () => {
    const workspace = clockWith(
      clockReference('1-separate-fields').replace(
        'this.plus(-minutes)',
        'this.plus(minutes > 0 ? -minutes : minutes)',
      ),
    )
    const { diagnosis, part, parts } = (await workspace.run('test', 'clock', '--json')).json
    expect(diagnosis).toEqual({
      id: 'minus-ignores-sign',
      message: expect.stringContaining('`minus` ignores the sign'),
    })
    expect([part, parts[2]]).toEqual([
      3,
      { number: 3, title: 'Add and subtract', passed: 11, total: 12 },
    ])
    const { stdout } = await workspace.run('test', 'clock')
    expect(stdout).toMatch(
      /→ It looks as if[^]*Part 3 of 5: Add and subtract[^]*that many minutes later/,
    )
  })

  it('comes while later parts are still as the stub has them', async () => {
    const code = projectText('exercises', 'clock', 'clock.ts')
      .replace('(hour: number, minute = 0)', '(private hour: number, private minute = 0)')
      .replace("throw new Error('Write the constructor')", '')
      .replace("throw new Error('Write toString')", 'return `${this.hour}:${this.minute}`')
    expect((await verdictOf(code)).diagnosis.id).toBe('no-leading-zero')
  })

  it.each([
    ['the stub', projectText('exercises', 'clock', 'clock.ts')],
    ['a fault that nobody knows', RIGHT.replace('this.plus(-minutes)', 'this.plus(-minutes + 1)')],
    [
      'other wrong answers in the same tests',
      RIGHT.replace('this.plus(-minutes)', 'this.plus(minutes < 0 ? 0 : -minutes)'),
    ],
  ])('is not given for %s', async (_, code) => {
    const { status, diagnosis } = await verdictOf(code)
    expect([status, diagnosis]).toEqual(['fail', undefined])
  })
})

it('gives the hints of the part that the last run was at', async () => {
  const workspace = clockWith(RIGHT.replace('this.sinceMidnight === other.sinceMidnight', 'true'))
  const hint = async (...flags: string[]) =>
    (await workspace.run('hint', 'clock', '--json', ...flags)).json
  expect(await hint()).toMatchObject({ part: 1, number: 1, total: 3 })
  await workspace.run('test', 'clock')
  expect(await hint()).toMatchObject({
    part: 4,
    number: 1,
    hints: [{ title: expect.stringContaining('===') }],
  })
  expect(await hint('--part', '1')).toMatchObject({ part: 1, number: 2 })
  expect((await hint('--all')).hints).toHaveLength(12)
  expect((await hint('--part', '9')).message).toContain('from 1 to 5')
})

it("explains a type error beside the compiler's own words", async () => {
  const workspace = clockWith(RIGHT.replace('const total =', 'const total: string ='))
  const { typeErrors } = (await workspace.run('test', 'clock', '--json')).json
  expect(typeErrors[0]).toMatchObject({
    code: 2322,
    message: "Type 'number' is not assignable to type 'string'.",
    explanation: expect.stringMatching(/^`total` needs .* The lesson `bindings`/),
  })
  expect((await workspace.run('test', 'clock')).stdout).toContain('reprise explain TS2322')
})

it("explains codes, advice, findings and an exercise's own rules, and refuses others", async () => {
  const explain = (id: string) => new Folder().run('explain', id, '--json')
  const pattern = JSON.parse(projectText('exercises', 'wordy', 'exercise.json')).advice.patterns[0]
    .id
  const kinds = await Promise.all(
    ['2322', 'var', 'leaks-state', pattern].map(async (id) => (await explain(id)).json.kind),
  )
  expect(kinds).toEqual(['compiler-error', 'advice', 'finding', 'advice'])
  expect(await explain('TS9999')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Search the web'),
  })
  expect((await explain('leak-state')).stderr).toContain('Did you mean leaks-state?')
})

describe('test -t', () => {
  it('runs only the matching tests, and never passes the exercise', async () => {
    const workspace = clockWith(
      RIGHT.replace('equals(other: Clock): boolean {', '$& while (other.sinceMidnight >= 0) {}'),
    )
    const { code, json } = await workspace.run('test', 'clock', '-t', 'Rolling over', '--json')
    expect([code, json.status, json.partial, json.tests.length]).toEqual([0, 'pass', true, 7])
    expect((await workspace.run('test', 'clock', '-t', 'rolling')).stdout).not.toMatch(
      /submit|types check/,
    )
    const { exercises } = (await workspace.run('list', '--json')).json
    expect(exercises.find(({ slug }) => slug === 'clock').state).toBe('started')
  })

  it('leaves out a type error in a test that was not chosen', async () => {
    const workspace = clockWorkspace()
    await workspace.run('start', 'bindings')
    const errorsFor = async (...flags: string[]) =>
      (await workspace.run('test', 'bindings', '--json', ...flags)).json.typeErrors.map(
        ({ test }) => test[0],
      )
    expect(await errorsFor()).toContain('3')
    expect(await errorsFor('-t', '1. the name')).not.toContain('3')
  })

  it('is an error if no test matches', async () => {
    const { code, stderr } = await clockWith(RIGHT).run('test', 'clock', '-t', '.*')
    expect([code, stderr]).toEqual([2, expect.stringContaining('No test has ".*"')])
  })
})

it('verifies diagnoses and parts, once an exercise has them', async () => {
  const workspace = new Folder()
  await workspace.run('init')
  const { 'mistakes/takes-anything.diff': twin, ...files } = soundFiles()
  for (const name of Object.keys(files).filter((each) => each.startsWith('mistakes/')))
    files[name] = `// Diagnosis: It looks like ${name}.\n\n${files[name]}`
  const verify = async (...flags: string[]) => {
    writeExercise(workspace, 'heap', files)
    const { faults } = (await workspace.run('verify', 'heap', '--json', ...flags)).json.exercises[0]
    return faults.map(({ file, message }) => `${file}: ${message}`).join('\n')
  }
  expect(await verify()).toBe(
    'mistakes/failures.json: This file is missing. Run `reprise verify heap --record`.',
  )
  expect(await verify('--record')).toBe('')

  files['mistakes/twin.diff'] = `Diagnosis: It looks the same.\n${twin}`
  files['mistakes/variants/nobody--a.ts'] = files['mistakes/sorts-as-text.ts']
  files['exercise.json'] = JSON.stringify({
    ...JSON.parse(files['exercise.json']),
    parts: [{ title: 'Add', tests: ['none'] }],
  })
  const faults = await verify('--record')
  for (const expected of [
    'mistakes/twin.diff: It fails just as takes-nan does',
    'nobody--a.ts: Name a variant',
    'README.md: Write the instructions for a part under "### 1. Add"',
    'hints.md: Write at least 2 hints',
    'exercise.json: Give each part some tests',
  ])
    expect(faults).toContain(expected)

  files['pile.spec.ts'] += '\n'
  expect(await verify()).toContain('It was written for another version of the spec.')
  const { json } = await workspace.run(
    'test',
    'heap',
    'exercises/heap/mistakes/drops-duplicates.ts',
    '--json',
  )
  expect([json.status, json.diagnosis]).toEqual(['fail', undefined])
})
