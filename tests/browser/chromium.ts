import axe from 'axe-core'
import type { Browser, Locator, Page } from 'playwright-core'
import { launchChromium } from './launch'

let browser: Promise<Browser> | undefined
const surprises: string[] = []

afterEach(async () => {
  for (const context of (await browser)?.contexts() ?? []) await context.close()
  expect(surprises.splice(0)).toEqual([])
})
afterAll(async () => (await browser)?.close())

/** A page in a profile of its own. A script error, an alert or a request elsewhere fails the test. */
export async function openPage(url: URL | string): Promise<Page> {
  browser ??= launchChromium()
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

/** Checks what is on the screen with axe, in both themes, and at the width of a phone. */
export async function expectUsable(page: Page) {
  const size = page.viewportSize()!
  await page.evaluate(axe.source)
  for (const [colorScheme, width] of [
    ['dark', 360],
    ['light', size.width],
  ] as const) {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ ...size, width })
    const { violations } = await page.evaluate<axe.AxeResults>(
      'axe.run({ resultTypes: ["violations"] })',
    )
    expect(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`),
    ).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    )
  }
}

/** Each key after the page has drawn the last one's effect. */
export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) {
    await page.keyboard.press(key)
    await page.evaluate(() => new Promise(requestAnimationFrame))
  }
}

/** Presses Tab until this has the focus. It fails if the keyboard cannot get there. */
export async function tabTo(page: Page, target: Locator) {
  await target.waitFor()
  for (let presses = 0; presses < 150; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return
    await page.keyboard.press('Tab')
  }
  throw new Error(`Tab does not reach ${target}`)
}
