// The review page with a large class: how long each view takes, in the server and in Chromium.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from 'playwright-core'
import { TOKEN_HEADER } from '../src/web/review/protocol'
import { launchChromium } from '../tests/browser/launch'
import { classOf } from './class'
import { type Measurement, median, secondsOf } from './measurement'
import { node, REPRISE } from './workspace'

const SIZE = 1000
const ROUNDS = 9
const TARGET_MS = 300

/** The address of each view, and an element that is there once it is drawn. */
const VIEWS = {
  queue: ['queue', '.row'],
  'one solution': ['solution/learner-5/clock', '.outcome'],
  'filtered and sorted queue': ['queue?state=waiting&sort=design', '[aria-label^=Sorted] .row'],
  matrix: ['matrix', '.cell'],
  class: ['class/clock', '.group'],
} as const

const ROUTES = {
  'queue and matrix': 'overview',
  'one solution': 'solution/learner-5/clock',
  class: 'class/clock?now',
}

const inMilliseconds = (name: string, times: readonly number[]): Measurement => ({
  name,
  figures: `the slowest of ${times.length} took ${Math.max(...times).toFixed(0)} ms`,
  value: median(times),
  unit: ' ms',
  target: TARGET_MS,
})

/** From the change of address to the first frame after the view is there. */
function timeView(page: Page, [address, selector]: readonly [string, string]): Promise<number> {
  return page.evaluate(
    async ([hash, sign]) => {
      const frame = (): Promise<unknown> => new Promise(requestAnimationFrame)
      const start = performance.now()
      location.hash = hash
      do await frame()
      while (document.querySelector(sign) === null)
      await frame()
      return performance.now() - start
    },
    [`#/${address}`, selector] as const,
  )
}

async function measureServer(url: URL): Promise<Measurement[]> {
  const headers = { [TOKEN_HEADER]: url.searchParams.get('token') ?? '' }
  const ask = async (route: string): Promise<{ unread?: number }> => {
    const response = await fetch(new URL(`/api/${route}`, url), { headers })
    if (!response.ok) throw new Error(`${route}: ${await response.text()}`)
    return (await response.json()) as { unread?: number }
  }
  const whileReading: number[] = []
  const reading = await secondsOf(async () => {
    for (let unread: number | undefined = SIZE; unread; await sleep(700))
      whileReading.push(1000 * (await secondsOf(async () => ({ unread } = await ask('overview')))))
  })
  const measurements = [
    inMilliseconds(
      `server: the queue, during the ${reading.toFixed(0)} s in which designs are read`,
      whileReading,
    ),
  ]
  for (const [name, route] of Object.entries(ROUTES)) {
    const times: number[] = []
    while (times.length < ROUNDS) times.push(1000 * (await secondsOf(() => ask(route))))
    measurements.push(inMilliseconds(`server: ${name}`, times))
  }
  return measurements
}

async function measureBrowser(url: URL): Promise<Measurement[]> {
  const browser = await launchChromium()
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } })
    await page.goto(url.href)
    await page.waitForSelector('.row')
    const views = Object.entries(VIEWS).map(([name, view]) => ({
      name,
      view,
      times: [] as number[],
    }))
    for (let round = 0; round < ROUNDS; round++) {
      for (const { view, times } of views) {
        await sleep(300)
        times.push(await timeView(page, view))
      }
    }
    return views.map(({ name, times }) => inMilliseconds(`Chromium: ${name}`, times))
  } finally {
    await browser.close()
  }
}

export async function measurePage(): Promise<Measurement[]> {
  const { root } = classOf(SIZE)
  node(root, REPRISE, 'review', 'learner-5', '--run', '--json')
  const server = spawn(process.execPath, [REPRISE, 'review', '--no-open', '--port', '0'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const [printed] = (await once(server.stdout, 'data')) as [Buffer]
    const url = new URL(/http:\S+/.exec(String(printed))?.[0] ?? '')
    return [...(await measureServer(url)), ...(await measureBrowser(url))]
  } finally {
    server.kill()
  }
}
