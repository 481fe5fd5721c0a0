// A mentor with a whole class: judging it, and judging it again.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { type Measurement, megabytesOf, ratio } from './measurement'
import { node, PROJECT, REPRISE, temporaryFolder } from './workspace'

const MEMORY_POLL_MS = 1000

function sourcesIn(name: string): string[] {
  const folder = path.join(PROJECT, 'exercises', 'clock', name)
  const codeOf = (file: string): string =>
    (
      JSON.parse(node(PROJECT, REPRISE, 'show', 'clock', path.join(folder, file), '--json')) as {
        code: string
      }
    ).code
  return fs
    .readdirSync(folder)
    .filter((file) => /\.(ts|diff)$/.test(file))
    .map(codeOf)
}

interface Class {
  readonly root: string
  readonly size: number
  readonly passing: number
}

/** Every reference and every mistake in turn, each with a line that no other has. */
export function classOf(size: number): Class {
  const right = sourcesIn('iterations')
  const designs = [...right, ...sourcesIn('mistakes')]
  const [root, inbox] = [temporaryFolder(), temporaryFolder()]
  let passing = 0
  for (let seat = 0; seat < size; seat++) {
    const code = `export const seat = ${seat}\n${designs[seat % designs.length]}`
    fs.writeFileSync(path.join(inbox, `learner-${seat}.ts`), code)
    if (seat % designs.length < right.length) passing++
  }
  node(root, REPRISE, 'init')
  node(root, REPRISE, 'import', inbox, '--exercise', 'clock')
  return { root, size, passing }
}

async function judge({ root, size, passing }: Class): Promise<{ seconds: number; peak: number }> {
  const start = performance.now()
  const child = spawn(process.execPath, [REPRISE, 'review', '--run', '--json', '--no-findings'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  let peak = 0
  const poll = setInterval(
    () => (peak = Math.max(peak, megabytesOf(child.pid ?? NaN))),
    MEMORY_POLL_MS,
  )
  const [output] = await Promise.all([text(child.stdout), once(child, 'close')])
  clearInterval(poll)
  const seconds = (performance.now() - start) / 1000

  const { solutions } = JSON.parse(output) as { solutions: { iterations: { status: string }[] }[] }
  const tally = (status: string): number =>
    solutions.filter(({ iterations }) => iterations[0]?.status === status).length
  if (tally('pass') !== passing || tally('fail') !== size - passing) {
    throw new Error(`Of ${size} solutions ${passing} should pass, and ${tally('pass')} did.`)
  }
  return { seconds, peak }
}

/** `jestSeconds` is the time of one plain `jest` run with ts-jest's diagnostics. */
export async function measureClass(jestSeconds: number, size = 100): Promise<Measurement[]> {
  const [usual, large] = [classOf(size), classOf(10 * size)]
  const first = await judge(usual)
  const second = await judge(usual)
  const many = await judge(large)
  return [
    ratio(
      `judging ${size} solutions, against ${size} jest runs`,
      first.seconds,
      size * jestSeconds,
      0.15,
    ),
    ratio('judging them again, against the first time', second.seconds, first.seconds, 0.1),
    ratio(`judging ${large.size}, against ten times ${size}`, many.seconds, 10 * first.seconds, 1),
    {
      name: `peak memory of all processes at ${large.size}, against ${size}`,
      figures: `${many.peak.toFixed(0)} MB against ${first.peak.toFixed(0)} MB`,
      value: many.peak / first.peak,
      unit: '×',
      target: 1.25,
    },
  ]
}
