import { notice } from '../../src/base/notice'
import { jobFor } from '../../src/runner/job'
import { fallDetector } from '../../src/runner/process/memory'
import { errorVerdict, verdictJson } from '../../src/runner/verdict'
import { specOf, targetOf } from '../support/targets'

it("lets no helper take the spec's place where letter case is ignored", () => {
  const helpers = { 'Solution.Spec.ts': '', 'SOLUTION.ts': '', 'other.ts': '' }
  const { files } = jobFor(specOf(''), targetOf(specOf(''), '', helpers).code)
  expect(Object.keys(files).sort()).toEqual(['other.ts', 'solution.spec.ts', 'solution.ts'])
})

it('finds a measurement of memory worthwhile only after free memory has fallen', () => {
  const free = [1000, 950, 1100, 1010, 1000, 950, 900]
  const hasFallen = fallDetector(() => free.shift()!, 100)
  expect(Array.from({ length: 6 }, hasFallen)).toEqual([false, false, false, true, false, true])
})

it('keeps its own fields out of the JSON of a verdict', () => {
  const tests = [{ name: 'hangs', status: 'fail', interrupted: true }] as const
  const verdict = {
    ...errorVerdict('no-spec', 'Nothing'),
    tests,
    notices: [notice('confined', 'Words')],
  }
  expect(verdictJson(verdict)).toEqual({
    status: 'error',
    message: 'Nothing',
    tests: [{ name: 'hangs', status: 'fail' }],
    typeErrors: [],
    notices: ['Words'],
  })
})
