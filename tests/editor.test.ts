import fs from 'node:fs'
import path from 'node:path'
import { editorErrors } from './support/editor'
import { BIN, CLOCK, clockReference, clockWorkspace, Folder, runNode } from './support/workspace'

const SPEC = 'solutions/clock/clock.spec.ts'

async function expectToolsToWork(workspace: Folder) {
  workspace.write(CLOCK, clockReference('3-single-minutes'))
  const folder = workspace.path('solutions/clock')
  const [errors, jest, reprise, eslint] = await Promise.all([
    editorErrors(folder, workspace.path(SPEC)),
    runNode([workspace.path('node_modules/.bin/jest')], folder),
    runNode([workspace.path('node_modules/.bin/reprise'), 'hint'], folder),
    runNode([workspace.path('node_modules/.bin/eslint')], folder),
  ])
  expect(errors).toEqual([])
  expect(eslint).toMatchObject({ code: 0, stdout: '', stderr: '' })
  expect(jest.stderr).toMatch(/Tests: +(\d+) passed, \1 total/)
  expect(reprise.stdout).toContain('Hint 1 of 3')
}

it('shows true errors only, whether the workspace or one solution is opened', async () => {
  const workspace = clockWorkspace()
  workspace.write(
    CLOCK,
    `${clockReference('3-single-minutes')}\nexport const same = (value) => value\n`,
  )
  const folder = workspace.path('solutions/clock')
  expect(
    await Promise.all([
      editorErrors(workspace.root, workspace.path(SPEC)),
      editorErrors(folder, workspace.path(SPEC)),
      editorErrors(folder, workspace.path(CLOCK)),
    ]),
  ).toEqual([[], [], [expect.stringContaining("implicitly has an 'any' type")]])
})

it('mends links that are broken or have become files, and leaves an installed package alone', async () => {
  const workspace = clockWorkspace()
  for (const name of [
    'jest',
    'ts-jest',
    'fast-check',
    '@types/jest',
    'reprise',
    '.bin/jest',
    'expect',
  ]) {
    fs.unlinkSync(workspace.path(`node_modules/${name}`))
    workspace.write(`node_modules/${name === 'expect' ? 'expect/package.json' : name}`, '{}')
  }
  fs.unlinkSync(workspace.path('node_modules/expect-type'))
  fs.symlinkSync(workspace.path('moved-away'), workspace.path('node_modules/expect-type'))
  await workspace.spawn('start', 'clock')
  await expectToolsToWork(workspace)
  expect(workspace.read('node_modules/expect/package.json')).toBe('{}')
})

it('works on a file system without links', async () => {
  const workspace = new Folder()
  const noLinks = new Folder().write(
    'no-links.js',
    `require('fs').symlinkSync = () => { throw new Error('EPERM') }`,
  )
  for (const args of [['init'], ['start', 'clock']])
    await runNode(['-r', noLinks, BIN, ...args], workspace.root)
  expect(fs.lstatSync(workspace.path(path.join('node_modules', 'jest'))).isDirectory()).toBe(true)
  await expectToolsToWork(workspace)
})

it("gives our advice in plain ESLint, the exercise's own too, and none on the spec", async () => {
  const workspace = clockWorkspace()
  workspace.write(
    CLOCK,
    `import './more'\n${clockReference('1-separate-fields')}`.replaceAll('\n', '\r\n'),
  )
  workspace.write('solutions/clock/more.ts', '\nexport var more = 1\n')
  const { json } = await runNode(
    [workspace.path('node_modules/.bin/eslint'), '--format=json'],
    workspace.path('solutions/clock'),
  )
  const found = json.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, line }) => `${path.basename(filePath)}:${line} ${ruleId}`),
  )
  const { remarks } = (await workspace.run('analyze', 'clock', '--no-run', '--json')).json
  const advised = remarks
    .filter(({ grade, rule }) => grade !== 'celebratory' && rule !== 'next-step')
    .map(({ file, line, rule }) => `${file}:${line} reprise/${rule}`)
  expect(found.sort()).toEqual(advised.sort())
  expect(found.join()).toMatch(/reprise\/hand-made-padding.*more.ts:2 reprise\/var/)
})

it("has a VS Code configuration whose programs exist, and keeps the user's own", async () => {
  const workspace = clockWorkspace()
  for (const opened of ['.', 'solutions/clock']) {
    const { configurations } = JSON.parse(workspace.read(`${opened}/.vscode/launch.json`))
    const exists = ({ program }) =>
      fs.existsSync(program.replace('${workspaceFolder}', workspace.path(opened)))
    expect(configurations.map(exists)).toEqual([true, true])
  }
  workspace.write('.vscode/launch.json', '{}')
  await workspace.spawn('start', 'clock')
  expect(workspace.read('.vscode/launch.json')).toBe('{}')
})
