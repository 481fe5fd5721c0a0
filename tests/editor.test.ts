import fs from 'node:fs'
import path from 'node:path'
import { editorErrors } from './support/editor'
import { BIN, CLOCK, clockReference, clockWorkspace, Folder, runNode } from './support/workspace'

const SPEC = 'solutions/clock/clock.spec.ts'

async function expectToolsToWork(workspace: Folder) {
  workspace.write(CLOCK, clockReference('3-single-minutes'))
  const folder = workspace.path('solutions/clock')
  const [errors, jest, reprise] = await Promise.all([
    editorErrors(folder, workspace.path(SPEC)),
    runNode([workspace.path('node_modules/.bin/jest')], folder),
    runNode([workspace.path('node_modules/.bin/reprise'), 'hint'], folder),
  ])
  expect(errors).toEqual([])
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
