import { Linter } from 'eslint'

const { rules } = jest
  .requireActual('../eslint.config.js')
  .find(({ files }) => String(files).startsWith('src/compare/'))

it.each([
  ["import '../../runner/job'", 0],
  ["import '../../review/queue'", 1],
  ["void import('../cli/output')", 1],
  ["export * from '../web/review/page'", 1],
  ["import '../runner/runner'", 1],
])('in src/compare, %s gets %d errors', (code, errors) => {
  expect(new Linter().verify(code, { rules })).toHaveLength(errors)
})
