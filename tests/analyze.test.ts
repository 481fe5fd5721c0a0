import fs from 'node:fs'
import { CLOCK, clockWorkspace, type Folder, projectText } from './support/workspace'

describe('advice on the command line', () => {
  const code = projectText(
    'tests',
    'fixtures',
    'designs',
    'clock',
    'separate-fields--while-loops.ts',
  )
  let workspace: Folder

  beforeEach(() => {
    workspace = clockWorkspace()
    workspace.write(CLOCK, Buffer.from(`\ufeff${code.replaceAll('\n', '\r\n')}`, 'utf16le'))
    workspace.write('solutions/clock/eslint.config.js', 'throw new Error("This was read.")')
  })

  it('gives all advice as JSON, for a UTF-16 file beside an ESLint configuration', async () => {
    const { code: exitCode, json } = await workspace.run('analyze', 'clock', '--json')
    expect(exitCode).toBe(0)
    expect(json.remarks[0]).toMatchObject({ rule: 'mutates-receiver', kind: 'observed', line: 25 })
    expect(json.remarks).toContainEqual(
      expect.objectContaining({ rule: 'wrapping-loop', file: 'clock.ts', line: 8 }),
    )
    expect([...new Set(json.remarks.map(({ kind }) => kind))]).toEqual([
      'observed',
      'design',
      'style',
    ])
    expect(json.challenge.id).toBe('immutable')
  })

  it("observes nothing with --no-run, or in someone else's code without --run", async () => {
    await workspace.run('import', workspace.write('inbox/clock.ts', code), '--as', 'learner')
    const firstRule = async (...args: string[]) =>
      (await workspace.run('analyze', 'clock', ...args, '--json')).json.remarks[0].rule
    expect(await firstRule('--no-run')).toBe('next-step')
    expect(await firstRule('learner/1')).toBe('next-step')
    expect(await firstRule('learner/1', '--run')).toBe('mutates-receiver')
  })

  it('lets the code that it runs write no file', async () => {
    const marker = workspace.path('written')
    workspace.write(
      CLOCK,
      `import fs from 'node:fs'\ntry { fs.writeFileSync(${JSON.stringify(marker)}, '') } catch {}\n${code}`,
    )
    expect((await workspace.run('analyze', 'clock', '--json')).json.remarks[0].kind).toBe(
      'observed',
    )
    expect(fs.existsSync(marker)).toBe(false)
  })

  it('follows the verdict of a submit that passes', async () => {
    const { stdout } = await workspace.run('submit', 'clock', '--timeout', '90')
    expect(stdout).toMatch(/^Saved iteration 1[^]*wrapping-loop\n.*solutions.clock.clock\.ts:8:5/)
    expect(stdout.match(/^● /gm)).toHaveLength(3)
    expect(stdout).toMatch(/`reprise analyze clock --all` shows \d more points/)
  })

  it('keeps quiet after a submit that does not', async () => {
    workspace.write(CLOCK, code.replace("':'", "'.'"))
    const { stdout } = await workspace.run('submit', 'clock', '--timeout', '90')
    expect(stdout).toContain('Saved iteration 1')
    expect(stdout).not.toContain('actionable')
  })
})
