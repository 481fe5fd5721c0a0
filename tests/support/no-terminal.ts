// Commands in a test's process must not behave differently when Jest itself is on a terminal.
import { Writable } from 'node:stream'

process.env.NO_COLOR = '1'
for (const name of ['stdout', 'stderr'] as const) {
  const real = process[name]
  const write = (text: Buffer, _encoding: string, done: () => void) => (real.write(text), done())
  Object.defineProperty(process, name, { value: new Writable({ write }) })
}
