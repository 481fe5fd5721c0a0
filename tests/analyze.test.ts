import type { Advice } from '../src/advice/advice'
import { adviceView } from '../src/terminal/views/advice'
import { CLOCK, clockWorkspace, type Folder, projectText } from './support/workspace'

describe('the view of advice', () => {
  const item = (rule: string, line: number, more = {}): Advice => ({
    rule,
    grade: 'actionable',
    file: 'a.ts',
    line,
    column: 1,
    message: `About ${rule}.`,
    code: `  code(${line})`,
    ...more,
  })
  const advice = [1, 2, 3, 4, 5].map((line) => item('one', line))
  advice.push(item('two', 6), item('three', 7), item('four', 8))
  const view = (...args: Parameters<typeof adviceView>) =>
    adviceView(...args).replace(/\p{Cc}\[\d+m/gu, '')

  it('shows three points, and counts one rule as one', () => {
    const text = view(advice, { width: 80 })
    expect(text.match(/About \w+|code\(\d\)/g)).toEqual([
      'code(1)',
      'About one',
      'code(6)',
      'About two',
      'code(7)',
      'About three',
    ])
    expect(text).toContain('Also on lines 2, 3, 4 and 5.')
    expect(text).toContain('1 more point.')
  })

  it('shows every place with all, and a reason once', () => {
    const text = view(advice, { width: 80, all: true })
    expect(text.match(/code\(\d\)/g)).toHaveLength(8)
    expect(text.match(/About \w+/g)).toEqual([
      'About one',
      'About two',
      'About three',
      'About four',
    ])
  })

  it('fits a narrow terminal, and prints no control character', () => {
    const long = `\x1b[2J ${'word '.repeat(40)}`
    const text = view([item('one', 1, { code: long, message: long })], { width: 40 })
    expect(text).not.toContain('\x1b')
    expect(text.split('\n').filter((line) => line.length > 40)).toEqual([])
  })
})

describe('advice on the command line', () => {
  const code = projectText('tests', 'fixtures', 'clock-styles', 'while-loops.ts')
  let workspace: Folder

  beforeAll(async () => {
    workspace = await clockWorkspace()
    workspace.write(CLOCK, Buffer.from(`\ufeff${code.replaceAll('\n', '\r\n')}`, 'utf16le'))
    workspace.write('solutions/clock/eslint.config.js', 'throw new Error("This was read.")')
  })

  it('gives every remark as JSON, for a UTF-16 file beside an ESLint configuration', async () => {
    const { code: exitCode, json } = await workspace.run('analyze', 'clock', '--json')
    expect(exitCode).toBe(0)
    expect(json.advice[0]).toMatchObject({ rule: 'wrapping-loop', file: 'clock.ts', line: 8 })
    expect(new Set(json.advice.map(({ rule }) => rule)).size).toBe(6)
  })

  it('follows the verdict of a submit that passes', async () => {
    const { stdout } = await workspace.run('submit', 'clock', '--timeout', '90')
    expect(stdout).toMatch(/^Saved iteration 1[^]*wrapping-loop\n.*solutions.clock.clock\.ts:8:5/)
    expect(stdout).toContain('`reprise analyze clock --all` shows 3 more points.')
  })

  it('keeps quiet after a submit that does not', async () => {
    workspace.write(CLOCK, code.replace("':'", "'.'"))
    const { stdout } = await workspace.run('submit', 'clock', '--timeout', '90')
    expect(stdout).toContain('Saved iteration 2')
    expect(stdout).not.toContain('actionable')
  })
})
