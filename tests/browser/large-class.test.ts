// 40 learners with 25 exercises each. Everything here is done with the keyboard.
import fs from 'node:fs'
import type { Page } from 'playwright-core'
import { readText } from '../../src/base/source-text'
import { referencesOf } from '../../src/track/exercise'
import { readTrack } from '../../src/track/track'
import { saveIteration } from '../../src/workspace/save'
import { HANG } from '../support/exercism-layouts'
import { Person, serve } from '../support/mentoring'
import { clockCase, clockReference } from '../support/workspace'
import { expectUsable, openPage, press, shows, tabTo } from './chromium'

const template = new Person()
let mentor: Person
let server: Awaited<ReturnType<typeof serve>>
let page: Page

beforeAll(async () => {
  const { exercises } = readTrack()
  const others = exercises.filter(({ slug }) => slug !== 'clock').slice(0, 24)
  const clocks = [
    clockReference('3-single-minutes'),
    clockReference('1-separate-fields'),
    clockCase('whole-day-back'),
  ]
  for (let seat = 1; seat <= 40; seat++) {
    // No run gets past these, so there is always time to stop it.
    const stall = seat >= 5 && seat <= 8 ? HANG : ''
    const codes = [
      ['clock', `export const seat = ${seat}\n${stall}\n${clocks[seat % 3]}`],
      ...others.map((exercise) => [exercise.slug, readText(referencesOf(exercise)[0]!.file)]),
    ] as [string, string][]
    for (const [slug, text] of codes) {
      const code = { entry: `${slug}.ts`, files: { [`${slug}.ts`]: Buffer.from(text) } }
      const createdAt = new Date(Date.now() - (41 - seat - 0.5) * 86_400_000).toISOString()
      saveIteration(template, { author: `seat-${seat}`, slug, code, createdAt }, () => undefined)
    }
  }
  const learner = new Person()
  learner.save(clockCase('plus-ignores-sign'))
  await learner.does('comment', 'clock', '1', '-m', 'Why does minus fail?')
  await template.does('import', await learner.share('--as', 'asker'))
})

beforeEach(async () => {
  mentor = new Person()
  fs.cpSync(template.root, mentor.root, { recursive: true })
  server = await serve(mentor, ['--no-open', '--timeout', '60'])
  page = await openPage(server.url)
  await shows(page, '1,001 solutions')
})
afterEach(() => server.stop())

const names = () => page.locator('.row strong').allTextContents()
const focused = () => page.evaluate(() => (document.activeElement as HTMLElement).dataset.id)
const go = (place: string) => page.evaluate((hash) => (location.hash = hash), `#/${place}`)

async function choose(label: string, option: string) {
  const list = page.getByLabel(label, { exact: true })
  await list.getByRole('option', { name: option }).first().waitFor({ state: 'attached' })
  await tabTo(page, list)
  await page.keyboard.type(option.split(' ')[0] === 'Like' ? option : option.split(' ')[0]!)
  await press(page, 'Tab')
}

it('has the question first, and keeps filters and order in the address', async () => {
  expect((await names()).slice(0, 2)).toEqual(['asker', 'seat-1'])
  await shows(page.getByRole('region', { name: 'Questions and replies' }), 'Why does minus fail?')
  await expectUsable(page)

  await choose('Exercise', 'clock')
  await choose('Design', 'Like ref/sep')
  await choose('Sort by', 'Newest first')
  await page.getByText('still reading').waitFor({ state: 'detached' })
  await page.reload()
  await shows(page, '14 of 1,001 solutions')
  expect((await names()).slice(0, 2)).toEqual(['seat-40', 'seat-37'])

  await press(page, 'j', 'Enter')
  await page.reload()
  await shows(page, 'Next: seat-37 · clock')
  await press(page, 'q')
  await shows(page, '14 of 1,001 solutions')
})

it('approves and marks one or many, undoes that, and shows what is not sent', async () => {
  await press(page, 'j', 'j')
  const [first] = [await focused()]
  await press(page, 'a')
  await shows(page, 'Approved: 1 solution.')
  await shows(page, 'what you wrote on 1 solution')
  expect(await focused()).toMatch(/^seat-1\//)
  expect(await focused()).not.toBe(first)

  await press(page, 'x', 'j', 'x', 's')
  await shows(page, 'Marked as seen: 2 solutions.')
  await shows(page.getByRole('heading', { name: 'Reviewed' }), '3')
  await press(page, 'u')
  await shows(page.getByRole('heading', { name: 'Reviewed' }), '1')

  await go('queue?learner=seat-2')
  await press(page, '/', 'Escape')
  await tabTo(page, page.getByLabel('Select all 25'))
  await press(page, 'Space', 'a')
  await shows(page, 'what you wrote on 26 solutions, for 2 learners')
  await press(page, '/', 'Escape')
  await tabTo(page, page.locator('.unsent summary'))
  await press(page, 'Enter')
  await expectUsable(page)
  await tabTo(page, page.getByRole('button', { name: 'Send back to seat-2' }))
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Enter')])
  expect(fs.readFileSync(await file.path(), 'utf8').match(/"approve"/g)).toHaveLength(25)
  await shows(page, 'what you wrote on 1 solution')
})

it('runs what is filtered, stops, and leads from the matrix to a solution', async () => {
  const judged = async () =>
    (await mentor.does('review')).solutions.filter(
      ({ iterations }) => iterations[0].status !== 'not-run',
    )
  await go('queue?exercise=clock')
  await tabTo(page, page.getByRole('button', { name: 'Run 41 iterations' }))
  await press(page, 'Enter')
  await shows(page, /Judging [1-9]/)
  await press(page, 'Enter')
  await shows(page, /Stopped after \d+ of 41/)
  const before = await judged()
  expect(new Set(before.map(({ exercise }) => exercise))).toEqual(new Set(['clock']))
  expect(before.length).toBeLessThanOrEqual(5)

  await go('matrix?exercise=clock&learner=seat-9')
  for (const name of [/Run 1 iteration/, /Check the challenges of 1 solution/]) {
    await page.getByRole('button', { name }).press('Enter')
  }
  await shows(page.locator('.cell'), /★\d\/5/)
  expect(await judged()).toHaveLength(before.length + 1)

  await go('matrix')
  await shows(page, '41 learners')
  expect(await page.locator('.cell').count()).toBe(1001)
  await press(page, 'j', ...Array(9).fill('ArrowDown'))
  expect(await page.evaluate(() => (document.activeElement as HTMLElement).title)).toMatch(
    /^seat-9, clock: 56 of 56 pass, 1 iteration, \d of 5 challenges met$/,
  )
  await press(page, 'Enter')
  await page.getByRole('heading', { name: 'seat-9 · Clock' }).waitFor()

  await go('matrix?age=week')
  await shows(page, '8 learners')
  await expectUsable(page)
  await press(page, 'g')
  await shows(page, 'By first failing test')
  await expectUsable(page)
})
