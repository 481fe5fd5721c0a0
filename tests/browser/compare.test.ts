import { pathToFileURL } from 'node:url'
import type { Page } from 'playwright-core'
import { clockCase, Folder } from '../support/workspace'
import { openPage, shows } from './chromium'

const folder = new Folder()
let page: Page

beforeAll(async () => {
  folder.write('mine.ts', `// <script>alert(1)</script>\n${clockCase('mutates-and-copies')}`)
  await folder.run('compare', 'clock', 'mine.ts', 'ref/1', 'ref/3', '--html', 'page.html')
})

beforeEach(async () => {
  page = await openPage(pathToFileURL(folder.path('page.html')))
})

it('shows the code as text, with findings, charts and the walk-through', async () => {
  await shows(page.locator('#code'), '<script>alert(1)</script>')
  await shows(page.locator('#findings'), 'mutates-receiver')
  await shows(page.locator('#walk-through'), 'Two fields or one?')
  expect(await page.locator('#cost polyline').count()).toBe(3)
})

it('lets the keyboard choose the code that stands side by side', async () => {
  const columns = page.locator('#code article:visible')
  expect(await columns.count()).toBe(2)
  await page.getByRole('checkbox', { name: 'mine.ts' }).focus()
  await page.keyboard.press('Tab')
  await page.keyboard.press('Space')
  expect(await columns.count()).toBe(3)
})

it('has a dark theme, and fits a narrow screen', async () => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  const light = await background()
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await background()).not.toBe(light)
  await page.setViewportSize({ width: 360, height: 700 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
})
