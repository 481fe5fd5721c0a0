import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import type { Page } from 'playwright-core'
import { CLAIMED_PASS, Person, serve } from '../support/mentoring'
import { clockCase } from '../support/workspace'
import { line, openPage, sidebarSection, save, shows, textBox } from './chromium'

let learner: Person
let mentor: Person
let server: Awaited<ReturnType<typeof serve>>
let page: Page

async function download(from: Page, button: string, to: Person) {
  const [file] = await Promise.all([
    from.waitForEvent('download'),
    from.getByRole('button', { name: button }).click(),
  ])
  await to.does('import', await file.path())
}
const onDisk = async () =>
  (await mentor.does('comment', 'clock', 'north')).comments.map(
    ({ iteration, lines, messages }) => [iteration, lines?.start, lines?.end, messages[0].body],
  )

afterEach(() => server.stop())

beforeEach(async () => {
  learner = new Person()
  mentor = new Person()
  learner.save(clockCase('whole-day-back'), { result: CLAIMED_PASS })
  learner.save(clockCase('plus-ignores-sign'))
  learner.save(clockCase('day-by-day-loop'), { note: 'A loop', result: CLAIMED_PASS })
  await mentor.does('import', await learner.share('--as', 'north'))
  server = await serve(mentor, ['--no-open', '--timeout', '60'])
  page = await openPage(server.url)
})

/** The page opens on a diff. This shows the whole of the latest iteration. */
async function showWholeFile() {
  await page.locator('.line.removed').first().waitFor()
  await page.keyboard.press('d')
  await page.locator('.line.removed').first().waitFor({ state: 'detached' })
}

async function commentOnLine(number: number, text: string) {
  await mentor.does('comment', 'clock', 'north/3', '--line', String(number), '-m', text)
}

it('shows claims, advice, the nearest reference and the notes, and has run nothing', async () => {
  await shows(sidebarSection(page, 'Tests'), 'only what their file claims')
  await shows(sidebarSection(page, 'Advice'), 'How many turns')
  await shows(sidebarSection(page, 'Nearest reference'), 'ref/single-minutes')
  await shows(sidebarSection(page, 'Mentoring notes'), 'Where the time is wrapped')
  await mentor.does('review', '--html', 'before.html')
  expect(fs.existsSync(mentor.path('.reprise/verdicts'))).toBe(false)
})

it('runs on a click, and then shows findings, and tests fixed and broken', async () => {
  await page.getByRole('button', { name: 'Run the tests' }).click()
  await shows(sidebarSection(page, 'Findings'), 'slow-growth')
  expect(await page.getByText('(claimed)').count()).toBe(0)
  await shows(sidebarSection(page, 'Challenges'), 'Keep the time in one number.')
  await shows(page.getByRole('link', { name: /^Iteration 3/ }), /\d challenges met/)
  await page.getByRole('link', { name: /^Iteration 2/ }).click()
  await shows(sidebarSection(page, 'Tests'), /\d+ tests? fixed/)
  await shows(sidebarSection(page, 'Tests'), /\d+ tests? broken/)
})

it('shows a diff of any two, or against a reference', async () => {
  await page.getByRole('link', { name: /^Iteration 2/ }).click()
  await page.locator('[aria-current]', { hasText: 'Iteration 2' }).waitFor()
  await page.keyboard.press(']')
  await shows(page, 'A loop')
  await page.getByLabel('compared with').selectOption('iteration 1')
  await shows(page.locator('.line.removed'), 'raw < 0')
  await page.getByLabel('compared with').selectOption('ref/separate-fields')
  await shows(page, 'ref/separate-fields has a known flaw')
  await page.getByLabel('compared with').selectOption('ref/branded-minutes')
  await shows(page.locator('.line.removed'), 'unique symbol')
  await page.keyboard.press('d')
  await page.locator('.line.removed').first().waitFor({ state: 'detached' })
})

it('keeps a draft through a reload, and has it on disk when it says "Saved"', async () => {
  await showWholeFile()
  await line(page, 7).click()
  await page.keyboard.type('Count the **turns**.')
  await line(page, 8).click({ modifiers: ['Shift'] })
  await page.reload()
  expect(await textBox(page).inputValue()).toBe('Count the **turns**.')
  await save(page)
  expect(await onDisk()).toEqual([[3, 7, 8, 'Count the **turns**.']])
  await shows(page.locator('.message strong'), 'turns')
})

it('does not say "Saved" without a server, and still has the text after a restart', async () => {
  await showWholeFile()
  await line(page, 1).click()
  await page.keyboard.type('Tidy helper.')
  await server.stop()
  await page.keyboard.press('Control+Enter')
  await shows(page, 'Not saved')
  expect(await page.getByRole('status').textContent()).toBe('')
  server = await serve(mentor)
  await page.goto(server.url.href)
  expect(await textBox(page).inputValue()).toBe('Tidy helper.')
})

it('adds a remark, and inserts it by keyboard alone', async () => {
  await showWholeFile()
  await line(page, 1).click()
  await page.keyboard.type('Tidy helper.')
  await page.getByRole('button', { name: 'Keep as a remark' }).click()
  await page.keyboard.type('Praise\n')
  await shows(sidebarSection(page, 'Reusable remarks'), 'Praise')
  await page.getByRole('button', { name: 'Discard' }).click()

  await page.reload()
  await shows(sidebarSection(page, 'Reusable remarks'), 'Praise')
  for (const key of ['j', 'j', 'j', 'Shift+J', 'Enter', 'Tab', 'P', 'Control+Enter']) {
    await page.keyboard.press(key)
    await page.evaluate(() => new Promise(requestAnimationFrame))
  }
  await shows(page.getByRole('status'), 'Saved')
  expect(await onDisk()).toContainEqual([3, 3, 4, 'Tidy helper.'])
})

it('loses nothing when two tabs write on one line', async () => {
  await showWholeFile()
  await line(page, 12).click()
  await page.keyboard.type('From the first tab')
  const second = await page.context().newPage()
  await second.goto(page.url())
  await textBox(second).fill('From the second tab')
  await save(second)
  await shows(page.locator('.message'), 'From the second tab')
  await page.reload()
  expect(await textBox(page).inputValue()).toBe('From the first tab')
  await save(page)
  expect((await onDisk()).filter(([, start]) => start === 12)).toHaveLength(2)
  await second.close()
})

it('goes to the learner, who replies and resolves, and comes back', async () => {
  await commentOnLine(7, 'Count the **turns**.')
  await download(page, 'Send back', learner)
  const theirs = await openPage((await serve(learner)).url)
  const thread = theirs.getByRole('article').filter({ hasText: 'Count the turns.' })
  await shows(thread, 'mentor')
  await thread.getByRole('button', { name: 'Reply' }).click()
  await theirs.keyboard.type('Too many.')
  await save(theirs)
  await shows(thread.locator('.message'), 'Too many.')
  await thread.getByRole('button', { name: 'Resolve' }).click()
  await shows(theirs, 'Resolved by me')

  await download(theirs, 'Share', mentor)
  await page.reload()
  await page.getByRole('button', { name: 'Resolved by north' }).click()
  await shows(page, 'Too many.')
})

it('writes a copy that needs no server and changes nothing', async () => {
  await commentOnLine(12, 'From the mentor')
  await mentor.does('review', '--run', '--timeout', '60', '--html', 'copy.html')
  await server.stop()
  expect(mentor.read('copy.html')).not.toContain(mentor.root)
  const copy = await openPage(pathToFileURL(mentor.path('copy.html')))
  await shows(copy, 'From the mentor')
  await shows(sidebarSection(copy, 'Findings'), 'slow-growth')
  await shows(sidebarSection(copy, 'Advice'), 'How many turns')
  await copy.getByLabel('compared with').selectOption('iteration 1')
  await copy.locator('.line').first().click()
  await copy.keyboard.press('c')
  expect(await textBox(copy).count()).toBe(0)
  expect(await copy.getByRole('button', { name: /Reply|Run|Send|Delete/ }).count()).toBe(0)
})
