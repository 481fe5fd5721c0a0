// A fixture's name starts with the design that it has, or with `none`: stack--in-a-class.ts
import fs from 'node:fs'
import path from 'node:path'
import { factsOf } from '../../src/advice/facts'
import { findFacts } from '../../src/advice/find-facts'
import { recognise } from '../../src/advice/recognise'
import { findExercise, readTrack } from '../../src/track/track'
import { DISGUISES } from '../support/disguises'

const FIXTURES = path.join(__dirname, '..', 'fixtures', 'designs')

function designOf(slug: string, code: string, helpers = {}) {
  const exercise = findExercise(slug)!
  const files = { 'a.ts': code, ...helpers }
  return recognise(exercise, findFacts({ entry: 'a.ts', files }, factsOf(exercise)))
}
const fixture = (slug: string, name: string) =>
  fs.readFileSync(path.join(FIXTURES, slug, name), 'utf8')

describe.each(fs.readdirSync(FIXTURES))('%s', (slug) => {
  it.each(fs.readdirSync(path.join(FIXTURES, slug)))('%s', (name) => {
    expect(designOf(slug, fixture(slug, name))?.name ?? 'none').toBe(name.split('--')[0])
  })
})

it('has a fixture for each design that no reference has', () => {
  const missing = readTrack().exercises.flatMap(({ slug, otherDesigns }) =>
    Object.keys(otherDesigns).filter(
      (design) =>
        !fs.readdirSync(path.join(FIXTURES, slug)).some((name) => name.startsWith(`${design}--`)),
    ),
  )
  expect(missing).toEqual([])
})

describe('recognising a design', () => {
  const clocks = fs.readdirSync(path.join(FIXTURES, 'clock')).map((name) => fixture('clock', name))

  it.each(Object.entries(DISGUISES))(
    'gives the same answer for code that is %s',
    (_name, disguise) => {
      expect(clocks.filter((code) => disguise(code) !== code).length).toBeGreaterThan(8)
      expect(clocks.map((code) => designOf('clock', disguise(code))?.name)).toEqual(
        clocks.map((code) => designOf('clock', code)?.name),
      )
    },
  )

  it('follows imports, and leaves tests out', () => {
    const helpers = {
      'lib/time.ts': fixture('clock', 'branded-minutes--generic-brand.ts'),
      'my.test.ts': 'new Date()',
    }
    expect(designOf('clock', "export { Clock } from './lib/time.js'", helpers)).toMatchObject({
      name: 'branded-minutes',
      reason: 'It keeps the time as one number and marks it with a branded type.',
    })
  })

  it.each([
    ['nothing', ''],
    ['prose', 'I could not } do this ( one'],
    ['circular classes', 'export class A extends B {} class B extends A {}'],
  ])('says nothing of %s', (_name, code) => {
    expect(designOf('clock', code)).toBeUndefined()
  })

  it('says nothing when two designs fit', () => {
    const found = { 'one-number': {}, date: {} }
    expect(recognise(findExercise('clock')!, found)).toBeUndefined()
    expect(recognise(findExercise('clock')!, { date: {} })?.name).toBe('date')
  })
})
