import { CLOCK, clockWorkspace, type Folder, projectText } from './support/workspace'

describe('advice on the command line', () => {
  const code = projectText('tests', 'fixtures', 'clock-styles', 'while-loops.ts')
  let workspace: Folder

  beforeEach(() => {
    workspace = clockWorkspace()
    workspace.write(CLOCK, Buffer.from(`\ufeff${code.replaceAll('\n', '\r\n')}`, 'utf16le'))
    workspace.write('solutions/clock/eslint.config.js', 'throw new Error("This was read.")')
  })

  it('gives all advice as JSON, for a UTF-16 file beside an ESLint configuration', async () => {
    const { code: exitCode, json } = await workspace.run('analyze', 'clock', '--json')
    expect(exitCode).toBe(0)
    expect(json.remarks[0]).toMatchObject({ rule: 'wrapping-loop', file: 'clock.ts', line: 8 })
    expect(new Set(json.remarks.map(({ rule }) => rule)).size).toBe(6)
  })

  it('follows the verdict of a submit that passes', async () => {
    const { stdout } = await workspace.run('submit', 'clock', '--timeout', '90')
    expect(stdout).toMatch(/^Saved iteration 1[^]*wrapping-loop\n.*solutions.clock.clock\.ts:8:5/)
    expect(stdout).toContain('`reprise analyze clock --all` shows 3 more points.')
  })

  it('keeps quiet after a submit that does not', async () => {
    workspace.write(CLOCK, code.replace("':'", "'.'"))
    const { stdout } = await workspace.run('submit', 'clock', '--timeout', '90')
    expect(stdout).toContain('Saved iteration 1')
    expect(stdout).not.toContain('actionable')
  })
})
