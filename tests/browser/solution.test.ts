import type { Page } from 'playwright-core'
import { folderWith, metadata } from '../support/exercism-layouts'
import { Person, serve } from '../support/mentoring'
import { CLOCK, clockCase, clockReference } from '../support/workspace'
import {
  expectUsable,
  line,
  openPage,
  press,
  shows,
  sidebarSection,
  tabTo,
  textBox,
} from './chromium'

const RIGHT = clockReference('3-single-minutes')
const WRONG = RIGHT.replace('this.plus(-minutes)', 'this.plus(minutes)')

let learner: Person
let mentor: Person
let server: Awaited<ReturnType<typeof serve>>
let page: Page

async function open(...codes: string[]) {
  ;[learner, mentor] = [new Person(), new Person()]
  for (const code of codes) learner.save(code)
  await mentor.does('import', await learner.share('--as', 'north'))
  server = await serve(mentor, ['--no-open', '--timeout', '60'])
  page = await openPage(server.url)
  await page.getByRole('heading', { name: 'north' }).waitFor()
}
afterEach(() => server.stop())

const comments = async () => (await mentor.does('comment', 'clock', 'north')).comments

async function use(button: string | RegExp, within: Pick<Page, 'getByRole'> = page) {
  await tabTo(page, within.getByRole('button', { name: button }).first())
  await press(page, 'Enter')
}

async function saveByKey() {
  await press(page, 'Control+Enter')
  await textBox(page).waitFor({ state: 'detached' })
}

it('explains a failing test, and offers the diagnosis as a draft that is not saved', async () => {
  await open(clockCase('whole-day-back'))
  await shows(page.getByRole('contentinfo'), /network/)
  await use('Run the tests')
  const failure = page.locator('.outcome[open]')
  await shows(failure.locator('.line.marked'), 'new Clock(')
  expect(await failure.locator('.facts > *').allTextContents()).toEqual([
    'Expected',
    '"00:00"',
    'Actual',
    '"24:00"',
  ])
  await press(page, 'i')
  await shows(sidebarSection(page, 'Instructions'), 'toString')

  const diagnosis = page.getByRole('group', { name: 'Diagnosis' })
  await diagnosis.getByRole('button', { name: 'Use in a comment' }).press('Enter')
  await page.keyboard.type(' Can you see why?')
  expect(await textBox(page).inputValue()).toMatch(/^It looks as if .* Can you see why\?$/s)
  await expectUsable(page)
  await press(page, 'Escape', 'q')
  await shows(page.locator('.row'), 'draft')
  expect(await comments()).toEqual([])
})

it('shows a diff side by side and without white space, and takes a comment there', async () => {
  await open(WRONG, RIGHT.replaceAll('  ', '\t'))
  const changed = () => page.locator('.listing .line.added').count()
  await page.locator('.line.added').first().waitFor()
  expect(await changed()).toBeGreaterThan(10)
  await press(page, 'w', 'v')
  await page.reload()
  await page.locator('.pair').first().waitFor()
  expect(await changed()).toBe(1)
  const pair = page.locator('.pair', { has: page.locator('.added') })
  expect((await pair.locator('code').allTextContents()).map((text) => text.trim())).toEqual([
    'return this.plus(minutes)',
    'return this.plus(-minutes)',
  ])
  await line(page, 32).press('Enter')
  await page.keyboard.type('Fixed.')
  await saveByKey()
  expect(await comments()).toMatchObject([{ iteration: 2, lines: { start: 32, end: 32 } }])
  await expectUsable(page)
})

it('suggests lines, edits that, sets a challenge and approves, and the learner gets it all', async () => {
  await open(WRONG)
  await line(page, 32).press('Enter')
  await page.keyboard.type('Sign?')
  await use('Suggest a change')
  await press(page, 'Control+End', 'ArrowUp', 'End', ...Array(8).fill('ArrowLeft'), '-')
  await saveByKey()
  await shows(page.locator('.suggestion .added'), '-minutes')

  await use(/^Edit/)
  await press(page, 'Control+Home')
  await page.keyboard.type('Nearly. ')
  await saveByKey()
  await shows(page.locator('.message'), 'Nearly. Sign?')

  await sidebarSection(page, 'Challenges').locator('summary').press('Enter')
  await use('Set the challenge: Throw an error')
  await saveByKey()
  await shows(sidebarSection(page, 'Challenges'), 'set by a mentor')
  await press(page, 'a')
  await shows(page, 'approved by me, not sent')
  await shows(page.getByRole('button', { name: 'Send back' }), '3 not sent')
  await expectUsable(page)

  learner.write(CLOCK, WRONG)
  await learner.does('import', await mentor.share('--author', 'north'))
  const theirs = await openPage((await serve(learner)).url)
  await shows(theirs, 'approved by mentor')
  await shows(theirs, 'Sets the challenge whole-numbers')
  const command = await theirs.locator('.suggestion figcaption code').textContent()
  await learner.does(...command!.split(' ').slice(1))
  expect(learner.read(CLOCK)).toBe(RIGHT)
})

it("switches to the track's spec for work that came with its own", async () => {
  await open(RIGHT)
  const download = folderWith({
    'clock.ts': WRONG,
    'clock.test.ts': "import './clock'\nit('loads', () => {})",
    '.exercism/metadata.json': metadata('clock', { handle: 'south', is_requester: false }),
  })
  await mentor.does('import', download.root)
  await page.evaluate(() => (location.hash = '#/solution/south/clock'))
  await page.getByRole('heading', { name: 'south' }).waitFor()
  await use('Run the tests')
  await shows(sidebarSection(page, 'Tests'), '1 of 1 pass')
  await shows(sidebarSection(page, "By the track's spec"), /\d+ of 56 pass/)
  await press(page, 'q')
  await tabTo(page, page.getByLabel("Judge everyone by the track's spec"))
  await press(page, 'Space')
  await shows(page.locator('.row', { hasText: 'south' }), /\d+ of 56 pass/)
})

it("shows a run's notices, which can be the reason for a failure", async () => {
  await open(`// @ts-nocheck\n${RIGHT}`)
  await use('Run the tests')
  await shows(
    sidebarSection(page, 'Tests').getByRole('note'),
    '@ts-nocheck in clock.ts was ignored',
  )
  await expectUsable(page)
})

it('leads from the top of the page to a message that waits, until it is answered', async () => {
  await open(RIGHT)
  await learner.does('comment', 'clock', '1', '--line', '32', '-m', 'Is <b>this</b> right?')
  learner.save(WRONG)
  learner.save(`${WRONG}// later\n`)
  await mentor.does('import', await learner.share())
  await page.reload()
  const question = page.getByRole('group', { name: 'Unanswered message' })
  await shows(question, 'north wrote: Is <b>this</b> right?')
  await expectUsable(page)
  await use('Go to the message')
  await press(page, 'Enter')
  await page.keyboard.type('Yes.')
  await saveByKey()
  await question.waitFor({ state: 'detached' })
  expect((await comments())[0].messages.map(({ body }) => body)).toContain('Yes.')
})
