// Runs a command inside the test's process, on workers that stay warm for the whole test file.
// Starting them takes ten times as long as a verdict. `Folder.spawn` starts the real program.
import type * as Main from '../../src/cli/main'
import { Runner } from '../../src/runner/runner'

export interface Outcome {
  code: number | null
  stdout: string
  stderr: string
  /** Standard output, parsed. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly json: any
}

export function outcomeOf(code: number | null, stdout: string, stderr: string): Outcome {
  return {
    code,
    stdout,
    stderr,
    get json() {
      return JSON.parse(stdout)
    },
  }
}

const warm = new Runner()
afterAll(() => warm.close())

const { run: runTarget } = Runner.prototype
/** A process has only one current folder, so commands take turns. */
let queue: Promise<unknown> = Promise.resolve()

async function runNow(args: string[], cwd: string): Promise<Outcome> {
  const printed = { stdout: '', stderr: '' }
  const spies = [
    jest
      .spyOn(Runner.prototype, 'run')
      .mockImplementation((...parts) => runTarget.apply(warm, parts)),
    ...(['stdout', 'stderr'] as const).map((name) =>
      jest
        .spyOn(process[name], 'write')
        .mockImplementation((text) => Boolean((printed[name] += text))),
    ),
  ]
  const start = process.cwd()
  process.chdir(cwd)
  try {
    const code = await jest.requireActual<typeof Main>('../../src/cli/main').run(args)
    return outcomeOf(code, printed.stdout, printed.stderr)
  } finally {
    process.chdir(start)
    for (const spy of spies) spy.mockRestore()
  }
}

export function runCommand(args: string[], cwd: string): Promise<Outcome> {
  const outcome = queue.then(() => runNow(args, cwd))
  queue = outcome.catch(() => {})
  return outcome
}
