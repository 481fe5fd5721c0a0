import { RealTerminal } from './support/terminal'
import { CLOCK, clockReference, clockWorkspace, Folder } from './support/workspace'

const RIGHT = clockReference('3-single-minutes')

function solved() {
  const workspace = clockWorkspace()
  workspace.write(CLOCK, `${RIGHT}\nexport const NOON = new Clock(12)\n`)
  return workspace
}

it.each([
  ['new Clock(25, 3).toString()', "'01:03'", 'string'],
  ['modulo(-1, MINUTES_PER_DAY)', '1439', 'number'],
  ['{ at: [NOON.toString()] }', "{ at: [ '12:00' ] }", '{ at: string[] }'],
  ['Promise.resolve(1)', 'Promise { 1 }', 'Promise<number>'],
])('shows the value and the type of %s', async (expression, value, type) => {
  const { code, json } = await solved().run('try', 'clock', expression, '--json')
  expect([code, json.value, json.type]).toEqual([0, value, type])
})

it('says what went wrong, and prints no control character', async () => {
  const inside = new Folder(solved().path('solutions/clock'))
  const { code, stdout } = await inside.run('try', 'console.log("\\x1b[2J"); NOON.hour.x')
  expect(code).toBe(1)
  expect(stdout).toMatch(/has no property `hour`[^]*\\u001b\[2J[^]*It threw TypeError/)
  expect((await inside.run('try', 'for (;;) {}', '--timeout', '0.5')).stdout).toContain(
    'did not finish',
  )
  inside.write('clock.ts', 'export class Clock {')
  expect(await inside.run('try', '1')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('clock.ts:1'),
  })
})

it('lays out an example of a lesson, and keeps the edits to it', async () => {
  const workspace = clockWorkspace()
  const example = async (...args: string[]) =>
    (await workspace.run('try', 'narrowing', '--json', '--example', ...args)).json
  expect((await example()).examples[0]).toMatchObject({
    number: 1,
    code: expect.stringContaining('function width'),
  })
  const { file, typeErrors } = await example('1')
  expect(typeErrors).toMatchObject([{ code: 2339 }])
  workspace.write(file, `${workspace.read(file).replace(/.*\/\/ Error.*/, '')}width(3)`)
  expect(await example('1')).toMatchObject({ status: 'pass', value: "'3px'", type: 'string' })
  expect((await example('99')).message).toContain('no example 99')
})

it('keeps variables in the REPL, follows saves, and outlives an endless loop', async () => {
  const workspace = solved()
  const terminal = new RealTerminal(workspace.root, ['try', 'clock'])
  const type = (text: string, expected: string) => (terminal.press(text), terminal.shows(expected))
  await terminal.shows('Ctrl+D')
  await type('const late = NOON.plus(\r600)\r', 'type: Clock')
  await type('late.toString()\r', "'22:00'")
  workspace.write(CLOCK, RIGHT.replace('}:${', '}h${'))
  await type('`${new Clock(1)}`\r', "'01h00'")
  await terminal.shows('variables are gone')
  await type('for (;;) {}\r', 'for (;;)')
  // The line has been echoed, so it is being run.
  await terminal.shows(/for \(;;\) \{\}\n\n/)
  await type('\x03', 'Stopped.')
  await type('20 + 3\r', '23')
  terminal.press('\x04')
  await terminal.exited()
  expect(terminal.exitCode).toBe(0)
})
