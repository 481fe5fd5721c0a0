import { once } from 'node:events'
import net from 'node:net'
import { pathToFileURL } from 'node:url'
import { debugStops } from './support/debugger'
import { CLOCK, clockReference, clockWorkspace } from './support/workspace'

const RIGHT = clockReference('3-single-minutes')
const lineOf = (text: string, part: string) =>
  text.split('\n').findIndex((line) => line.includes(part)) + 1

it('stops in the failing test and then in the real file, on another port if that one is taken', async () => {
  const workspace = clockWorkspace()
  const code = RIGHT.replace(
    'return this.plus(-minutes)',
    'debugger\nreturn this.plus(-Math.abs(minutes))',
  )
  workspace.write(CLOCK, code)
  const taken = net.createServer().listen(0, '127.0.0.1')
  await once(taken, 'listening')
  const { port } = taken.address() as net.AddressInfo
  const run = await debugStops(workspace.root, ['clock', '--port', String(port)]).finally(() =>
    taken.close(),
  )

  const stopAt = (name: string, part: string) => {
    const url = pathToFileURL(workspace.path(name)).href
    return { url, source: url, line: lineOf(workspace.read(name), part) }
  }
  expect(run.stops).toEqual([
    stopAt('solutions/clock/clock.spec.ts', 'goes forward for a negative number'),
    stopAt(CLOCK, 'debugger'),
  ])
  expect([run.code, run.json.partial, run.json.tests.length]).toEqual([1, true, 1])
})

it('waits for no debugger if there is nothing to debug', async () => {
  const workspace = clockWorkspace()
  workspace.write(CLOCK, RIGHT)
  expect(await workspace.run('debug', 'clock')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('add -t'),
  })
  expect((await workspace.run('debug', 'clock', 'example/1')).stderr).toContain(
    'cannot be debugged',
  )
  workspace.write(CLOCK, 'export class Clock {')
  expect(await workspace.run('debug', 'clock')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('syntax error'),
  })
})

it('ends when the debugger kills the process, and does not wait for another', async () => {
  const run = await debugStops(
    clockWorkspace().root,
    ['clock', '--port', '0'],
    'process._kill(process.pid, 9)',
  )
  expect([run.code, run.stops.length, run.json.message]).toEqual([
    2,
    1,
    'The run was stopped, so it has no verdict.',
  ])
})
