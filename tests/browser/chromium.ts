import fs from 'node:fs'
import path from 'node:path'
import { type Browser, chromium, type Page } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const places = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)))
  const found = process.env.CHROMIUM ?? places.find((place) => fs.existsSync(place))
  if (found === undefined) throw new Error('Put Chromium on the PATH, or its path in CHROMIUM.')
  return found
}

let browser: Promise<Browser> | undefined
const surprises: string[] = []

afterEach(async () => {
  for (const context of (await browser)?.contexts() ?? []) await context.close()
  expect(surprises.splice(0)).toEqual([])
})
afterAll(async () => (await browser)?.close())

/** A page in a profile of its own. A script error, an alert or a request elsewhere fails the test. */
export async function openPage(url: URL | string): Promise<Page> {
  browser ??= chromium.launch({
    executablePath: findChromium(),
    args: QUIET,
    // As root, Chromium does not start with its sandbox.
    chromiumSandbox: process.getuid?.() !== 0,
  })
  const context = await (await browser).newContext({ viewport: { width: 1400, height: 900 } })
  context.setDefaultTimeout(120_000)
  context.on('weberror', (error) => surprises.push(String(error.error())))
  context.on('dialog', (dialog) => {
    if (dialog.type() === 'alert') surprises.push(`alert: ${dialog.message()}`)
    void dialog.accept()
  })
  context.on('request', (request) => {
    if (new URL(request.url()).origin !== new URL(url).origin) surprises.push(request.url())
  })
  const page = await context.newPage()
  await page.goto(String(url))
  return page
}

export const line = (page: Page, number: number) =>
  page.getByRole('button', { name: `Comment on line ${number}`, exact: true })
export const textBox = (page: Page) => page.locator('textarea')
export const sidebarSection = (page: Page, title: string) =>
  page.getByRole('group', { name: title, exact: true })
export const shows = (within: Pick<Page, 'getByText'>, text: string | RegExp) =>
  within.getByText(text).first().waitFor()

export async function save(page: Page) {
  await page.getByRole('button', { name: /^Save/ }).click()
  await textBox(page).waitFor({ state: 'detached' })
  await shows(page.getByRole('status'), 'Saved')
}
