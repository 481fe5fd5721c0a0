import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import type { Page } from 'playwright-core'
import { Person, serve } from '../support/mentoring'
import { clockCase, clockReference, Folder } from '../support/workspace'
import { openPage, sidebarSection, save, shows } from './chromium'

describe('a class', () => {
  let mentor: Person
  const names = () => page.locator('.row strong').allTextContents()
  let page: Page

  beforeEach(async () => {
    mentor = new Person()
    const inbox = new Folder()
    const work = {
      west: clockCase('whole-day-back'),
      east: `// mine\n${clockCase('whole-day-back')}`,
      south: clockReference('1-separate-fields'),
      north: clockCase('whole-day-back'),
    }
    Object.entries(work).forEach(([name, code], day) => {
      const time = new Date(2020, 0, day + 1)
      fs.utimesSync(inbox.write(`${name}/clock.ts`, code), time, time)
    })
    await mentor.does('import', inbox.root)
    page = await openPage((await serve(mentor, ['--no-open', '--timeout', '60'])).url)
  })

  it('waits oldest first, and can be searched', async () => {
    await shows(page, 'Waiting, oldest first')
    expect(await names()).toEqual(['west', 'east', 'south', 'north'])
    await page.keyboard.press('/')
    await page.keyboard.type('TH clock')
    await page.locator('.row', { hasText: 'west' }).waitFor({ state: 'detached' })
    expect(await names()).toEqual(['south', 'north'])
    await page.keyboard.press('Enter')
    await page.getByRole('heading', { name: 'south' }).waitFor()
    await page.keyboard.press('n')
    await page.getByRole('heading', { name: 'north' }).waitFor()
  })

  it('is grouped by design at once, and by first failing test after a run, and a group gets one remark', async () => {
    await page.evaluate(() => (location.hash = '#/solution/north/clock'))
    await page.getByRole('heading', { name: 'north' }).waitFor()
    await page.keyboard.press('g')
    await shows(page.getByRole('region', { name: 'Like ref/separate-fields' }), 'south')
    await shows(page.getByRole('region', { name: 'Not run yet' }), '4 learners')
    await page.getByRole('button', { name: 'Run 4 iterations' }).click()
    await shows(page.getByRole('region', { name: 'a whole day' }), '3 learners')
    await shows(page.getByRole('region', { name: 'No test fails' }), 'south')

    await page
      .getByRole('region', { name: 'a whole day' })
      .getByRole('button', { name: 'Write' })
      .click()
    await page.getByLabel('Insert a remark').selectOption('Wrapping in more than one place')
    await page.getByLabel('Send to north').uncheck()
    await save(page)
    const { solutions } = await mentor.does('review')
    expect(
      Object.fromEntries(
        solutions.map(({ author, iterations }) => [author, iterations[0].comments]),
      ),
    ).toEqual({ west: 1, east: 1, south: 0, north: 0 })
  })

  it('fits a narrow window', async () => {
    await page.setViewportSize({ width: 380, height: 800 })
    for (const [place, sign] of [
      ['class/clock', 'By design'],
      ['queue', 'Waiting, oldest first'],
      ['solution/west/clock', 'Mentoring notes'],
    ] as const) {
      await page.evaluate((hash) => (location.hash = hash), `#/${place}`)
      await shows(page, sign)
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        380,
      )
    }
  })
})

it("keeps other people's text as text, on the page and in its copy", async () => {
  const markup = (label: string) => `</script><img src=x onerror=alert(1)><!-- ${label} \x1b[2J`
  const [learner, mentor] = [new Person(), new Person()]
  learner.save(
    `// ${markup('code')}\nconsole.log(${JSON.stringify(markup('output'))})\n${clockReference('3-single-minutes')}`,
    { note: markup('note') },
  )
  const body = `[link](javascript:alert(1)) ![picture](/picture.png)\n\n${markup('comment')}`
  await learner.does('comment', 'clock', '1', '-l', '1', '-m', body)
  await mentor.does('import', await learner.share('--as', markup('name')))
  await mentor.does('review', '--run', '--no-findings', '--timeout', '60', '--html', 'copy.html')

  for (const url of [(await serve(mentor)).url, pathToFileURL(mentor.path('copy.html'))]) {
    const page = await openPage(url)
    const asText = (label: string) => markup(label).replace('\x1b', '\\u001b')
    for (const label of ['code', 'note', 'comment']) await shows(page, asText(label))
    await shows(sidebarSection(page, 'Tests'), asText('output'))
    expect(await page.locator('img, a[href^="javascript"]').count()).toBe(0)
  }
})
