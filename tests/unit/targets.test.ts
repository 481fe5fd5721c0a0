// What the resolver makes of words, and what is stored of a verdict.
import fs from 'node:fs'
import { Evaluator } from '../../src/evaluate/evaluator'
import { recordVerdict } from '../../src/evaluate/record'
import { cacheVerdict, readCachedVerdict } from '../../src/evaluate/verdict-cache'
import { resolveTarget } from '../../src/resolve/resolve'
import { Review } from '../../src/review/review'
import type { Status, Verdict } from '../../src/runner/verdict'
import { readHistory } from '../../src/workspace/history'
import { type Result, resultOf } from '../../src/workspace/iteration'
import { sameAsLatest, saveIteration } from '../../src/workspace/save'
import { bare, under } from '../support/exercism-layouts'
import { Person } from '../support/mentoring'
import { clockSpec } from '../support/targets'
import { clockWorkspace, Folder } from '../support/workspace'

const start = process.cwd()
afterEach(() => process.chdir(start))

/** Clock started, an iteration of the user's own and of someone else's, and two Exercism folders. */
function workspace() {
  const person = new Person()
  fs.rmSync(person.path('reprise.json'))
  clockWorkspace(person.root)
  person.save('// mine')
  person.takes(new Folder().write('north/clock.ts', '// theirs'))
  const folders = {
    ...under('download/twice', bare('twice')),
    ...under('users/north/typescript/twice', bare('twice')),
    'try.ts': '',
  }
  for (const [name, text] of Object.entries(folders)) person.write(name, text)
  process.chdir(person.root)
  return person
}

it.each([
  ['clock', 'working-copy', 'full', 10],
  ['clock 1', 'iteration', 'full', 10],
  ['clock ref/3', 'reference', 'full', 10],
  ['clock try.ts', 'file', 'full', 10],
  ['clock example/1', 'iteration', 'confined', 10],
  ['clock north/1', 'iteration', 'needs-consent', 10],
  ['clock users/north/typescript/twice/twice.ts', 'file', 'needs-consent', 10],
  ['download/twice', 'working-copy', 'full', 20],
  ['users/north/typescript/twice', 'working-copy', 'confined', 20],
  ['users/north/typescript/twice try.ts', 'file', 'confined', 20],
])('%s has the origin %s, with trust %s and %d seconds', (words, kind, trust, timeLimit) => {
  workspace()
  expect(resolveTarget(words.split(' ')).target).toMatchObject({
    origin: { kind },
    trust,
    timeLimit,
  })
})

it("gives Exercism's spec the same time in a review as in a test", () => {
  const person = workspace()
  person.takes(person.path('users'))
  const review = new Review(person, { slug: 'twice' })
  const reviewed = review
    .histories()
    .flat()
    .map((each) => review.itemOf(each).target.timeLimit)
  expect([...reviewed, resolveTarget(['twice', 'north/1']).target.timeLimit]).toEqual([20, 20])
})

it('runs nothing without consent', async () => {
  workspace()
  await expect(
    new Evaluator().evaluate(resolveTarget(['clock', 'north/1']).target),
  ).rejects.toThrow('came from someone else')
})

describe('a verdict', () => {
  const verdictOf = (status: Status): Verdict => ({
    kind: status === 'timeout' ? 'timeout' : 'finished',
    status,
    tests: [],
    typeErrors: [],
    notices: [],
  })

  function reviewed(author: string, result?: Result) {
    const person = new Person()
    const code = { entry: 'clock.ts', files: { 'clock.ts': Buffer.from('') } }
    const { iteration } = saveIteration(
      person,
      { author, slug: 'clock', code, result },
      sameAsLatest,
    )
    const stored = () => readHistory(person, author, 'clock').iterations[0]?.result?.status
    return { target: new Review(person, {}).itemOf(iteration).target, stored }
  }
  const PASS = resultOf(verdictOf('pass'), clockSpec)

  it.each([
    ['timeout', 'nothing', 'me', undefined, 'timeout'],
    ['timeout', 'a pass', 'me', PASS, 'pass'],
    ['timeout', 'a pass that came from another machine', 'me', { ...PASS, claimed: true }, 'pass'],
    ['timeout', "someone else's claim", 'north', { ...PASS, claimed: true }, 'timeout'],
    ['timeout', 'a pass under another spec', 'me', { ...PASS, specHash: 'old' }, 'timeout'],
    ['fail', 'a pass', 'me', PASS, 'fail'],
  ] as const)('of %s, recorded after %s', (status, _, author, before, after) => {
    const { target, stored } = reviewed(author, before)
    recordVerdict(target, verdictOf(status))
    expect(stored()).toBe(after)
  })

  it('is not recorded for an iteration that is only looked at', () => {
    const person = workspace()
    const before = person.contents()
    recordVerdict(resolveTarget(['clock', '1']).target, verdictOf('pass'))
    expect(person.contents()).toEqual(before)
  })

  it('of timeout is cached for no longer a limit, and takes the place of no other', () => {
    const { target } = reviewed('north')
    const cached = () => [1, 10].map((limit) => readCachedVerdict(target, limit)?.status)
    cacheVerdict(target, 1, verdictOf('timeout'))
    expect(cached()).toEqual(['timeout', undefined])
    cacheVerdict(target, 10, verdictOf('pass'))
    cacheVerdict(target, 1, verdictOf('timeout'))
    expect(cached()).toEqual(['pass', 'pass'])
  })
})
