// A fault of ours, or of the machine, is never a verdict.
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { ToolError } from '../src/base/errors'
import { withEvaluator } from '../src/evaluate/evaluator'
import type { Target } from '../src/evaluate/target'
import { Review } from '../src/review/review'
import { evaluateAll } from '../src/review/run-all'
import { readHistory } from '../src/workspace/history'
import { bare, folderWith, HANG, under } from './support/exercism-layouts'
import { Person } from './support/mentoring'
import { DOUBLE, onTwo, targetOf } from './support/targets'
import { eventually, RealTerminal } from './support/terminal'
import { BIN, CLOCK, clockReference, clockWorkspace, Folder, PLAIN_ENV } from './support/workspace'

const RIGHT = clockReference('3-single-minutes')

/** The workers of this process whose script is in a folder of dist/. */
function workersIn(folder: string): number[] {
  return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((row) => row.trim().split(/\s+/))
    .filter((row) => Number(row[1]) === process.pid && row.at(-1)?.endsWith(`${folder}/worker.js`))
    .map(([pid]) => Number(pid))
}

function killAll(pids: number[]) {
  for (const pid of pids) {
    try {
      process.kill(pid, 'SIGKILL')
    } catch {
      // It has just ended.
    }
  }
}

describe('a worker that is killed from outside', () => {
  /** Code that writes down each process that reaches its second test, and waits there while that is among the first `times`. */
  function waiting(times: number) {
    const log = new Folder().write('log', '')
    const code = `import fs from 'node:fs'\n${onTwo(`
      fs.appendFileSync(${JSON.stringify(log)}, process.pid + ' ')
      if (fs.readFileSync(${JSON.stringify(log)}, 'utf8').split(' ').length <= ${times + 1}) ${HANG}`)}`
    const pids = () => fs.readFileSync(log, 'utf8').split(' ').slice(0, -1).map(Number)
    const killEach = async () => {
      for (let index = 0; index < times; index++) {
        await eventually(
          () => pids().length > index,
          () => 'The test was never reached',
        )
        killAll(pids().slice(index, index + 1))
      }
    }
    return { target: targetOf(DOUBLE, code), killEach }
  }
  const evaluate = (target: Target) =>
    withEvaluator({ timeout: 100 }, (evaluator) => evaluator.evaluate(target))

  it('is replaced, and the verdict is true', async () => {
    const { target, killEach } = waiting(1)
    const [verdict] = await Promise.all([evaluate(target), killEach()])
    expect(verdict.status).toBe('pass')
  })

  it('gives no verdict if it happens again', async () => {
    const { target, killEach } = waiting(2)
    await expect(Promise.all([evaluate(target), killEach()])).rejects.toThrow(ToolError)
  })

  it('leaves nothing recorded or cached in a review, if it is the type checker', async () => {
    const mentor = new Person()
    mentor.takes(new Folder().write('north/clock.ts', RIGHT))
    const before = mentor.contents()
    const review = new Review(mentor, {})
    const killing = setInterval(() => killAll(workersIn('checker')), 50)
    const problems = await evaluateAll(review, review.histories().flat(), {
      onProgress: () => {},
    }).finally(() => clearInterval(killing))
    expect(problems).toMatchObject([
      { kind: 'tool', message: expect.stringContaining('the type checker') },
    ])
    expect(mentor.contents()).toEqual(before)
    expect(fs.existsSync(mentor.path('.reprise/verdicts'))).toBe(false)
  })
})

it('rejects a cancelled run, and gives the next its own verdict', () =>
  withEvaluator({ timeout: 100 }, async (evaluator) => {
    const cancelled = evaluator.evaluate(targetOf(DOUBLE, onTwo(HANG)), {
      signal: AbortSignal.timeout(500),
    })
    const next = evaluator.evaluate(targetOf(DOUBLE, onTwo('')))
    await expect(cancelled).rejects.toMatchObject({ name: 'TimeoutError' })
    expect((await next).status).toBe('pass')
  }))

describe('a temporary disk without room', () => {
  /** No file may grow beyond a number of 512-byte blocks. A full disk refuses a write in the same places. */
  const withLimit = (blocks: number, { root }: Folder, ...args: string[]) =>
    spawnSync(
      'sh',
      ['-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', process.execPath, BIN, ...args],
      { cwd: root, env: PLAIN_ENV, encoding: 'utf8' },
    )

  it('saves the iteration without a verdict', async () => {
    const workspace = clockWorkspace()
    workspace.write(CLOCK, RIGHT)
    const { status, stdout, stderr } = withLimit(6, workspace, 'submit', 'clock', '--json')
    expect(stderr).toMatch(/^Iteration 1 is saved, without a verdict[^]*Free some space/)
    expect([status, Object.keys(JSON.parse(stdout))]).toEqual([2, ['status', 'message']])
    expect(readHistory(workspace, 'me', 'clock').iterations).toMatchObject([{ result: undefined }])
    expect((await workspace.run('submit', 'clock', '--json')).json).toMatchObject({
      number: 1,
      status: 'pass',
    })
  })

  it('is named as the cause when a worker cannot start', () => {
    const { status, stderr } = withLimit(0, new Folder(), 'test', 'clock', 'ref/1')
    expect([status, stderr]).toEqual([2, expect.stringContaining('Free some space')])
  })

  it('gives no verdict when Jest meets it, which reports it as a failure of the code', async () => {
    const full = "throw Object.assign(new Error('full'), { code: 'ENOSPC', syscall: 'write' })"
    await expect(
      withEvaluator({}, (evaluator) => evaluator.evaluate(targetOf(DOUBLE, onTwo(full)))),
    ).rejects.toThrow(/Free some space/)
  })

  it('leaves a folder of exercises without results', () => {
    const folder = folderWith({ ...under('a', bare('a')), ...under('b', bare('b')) })
    const { status, stdout } = withLimit(0, folder, 'test', '.', '--json')
    expect([status, JSON.parse(stdout)]).toMatchObject([
      2,
      { results: [], skipped: [{ folder: 'a' }, { folder: 'b' }] },
    ])
  })
})

it('says so in watch mode, and goes on', async () => {
  const workspace = clockWorkspace()
  const terminal = new RealTerminal(workspace.root, [], { TMPDIR: workspace.path('temporary') })
  await terminal.shows('Reprise could not run')
  expect(terminal.screen).not.toContain('✗')
  fs.mkdirSync(workspace.path('temporary'))
  terminal.press('r')
  await terminal.shows(/0 of \d+ tests pass/)
  expect(terminal.screen).not.toContain('Reprise could not run')
  // While it runs, it lays out again the files that the clean-up deletes.
  terminal.press('q')
  await terminal.exited()
})
