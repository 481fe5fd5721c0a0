import fs from 'node:fs'
import path from 'node:path'
import { BIN, Folder, PROJECT, projectText, runNode, temporaryFolder } from './support/workspace'

const manifest = JSON.parse(projectText('package.json'))
const locked = JSON.parse(projectText('package-lock.json')).packages

it.each([
  ...['18.19.0', '20.19.5', '21.7.3', '22.11.0', '22.12.0', '23.11.1'].map(
    (version) => [version, 2] as const,
  ),
  ...['20.20.0', '22.13.0', '24.0.0', '27.1.0'].map((version) => [version, 0] as const),
])('on Node.js %s exits with %i', async (version, code) => {
  const pretend = new Folder().write(
    'pretend.js',
    `Object.defineProperty(process.versions, 'node', { value: '${version}' })`,
  )
  expect(await runNode(['-r', pretend, BIN, '--version'], temporaryFolder())).toMatchObject({
    code,
    stderr:
      code === 0
        ? ''
        : `Reprise needs Node.js 20.20 or a later 20, 22.13 or a later 22, or 24 or newer, and this is ${version}. Install one from https://nodejs.org.\n`,
  })
})

it('asks for exactly the packages that were tested', () => {
  const tested = Object.keys(manifest.dependencies).map((name) => [
    name,
    locked[`node_modules/${name}`].version,
  ])
  expect(manifest.dependencies).toEqual(Object.fromEntries(tested))
})

describe('a missing package is one line and exit code 2', () => {
  it.each([
    ['p-map', 'verify clock'],
    ['jest-runner', 'test clock ref/1'],
    ['fast-check', 'test clock ref/1 --json'],
    ['@types/jest', 'test clock ref/1'],
    ['ts-jest', 'watch clock'],
    ['eslint', 'analyze clock ref/1'],
  ])('%s, in %s', async (missing, command) => {
    const home = new Folder()
    for (const name of ['package.json', 'reprise.json', 'bin', 'dist', 'exercises/clock']) {
      fs.cpSync(path.join(PROJECT, name), home.path(name), { recursive: true })
    }
    for (const name of Object.keys(manifest.dependencies).filter((each) => each !== missing)) {
      const link = home.path(`node_modules/${name}`)
      fs.mkdirSync(path.dirname(link), { recursive: true })
      fs.symlinkSync(path.join(PROJECT, 'node_modules', name), link, 'junction')
    }
    const args = command.split(' ')
    expect(await runNode([home.path('bin/reprise.js'), ...args], home.root)).toMatchObject({
      code: 2,
      stderr: `Reprise cannot run, because ${missing} is missing from its installation. Install Reprise again.\n`,
    })
  })
})

describe('first runs in a checkout', () => {
  /** A checkout whose install and build only write down when they begin and end. */
  function checkout() {
    const home = new Folder()
    for (const name of ['package.json', 'package-lock.json', 'tsconfig.json', 'bin', 'scripts']) {
      fs.cpSync(path.join(PROJECT, name), home.path(name), { recursive: true })
    }
    home.write('src/main.ts', '')
    const step = (name: string, result: string) => `const fs = require('fs')
      fs.appendFileSync('log', '${name} ')
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500)
      fs.mkdirSync(require('path').dirname('${result}'), { recursive: true })
      fs.writeFileSync('${result}', '')
      fs.appendFileSync('log', 'done ')`
    fs.chmodSync(
      home.write(
        'tools/npm',
        `#!/usr/bin/env node\n${step('install', 'node_modules/.package-lock.json')}`,
      ),
      0o755,
    )
    const markBuilt = `fs.writeFileSync('dist/build-id', require('./source-stamp.js').sourceHash())`
    home.write(
      'scripts/build.js',
      `exports.build = () => { ${step('build', 'dist/build-id')}\n${markBuilt} }`,
    )
    const PATH = [home.path('tools'), process.env.PATH].join(path.delimiter)
    return { home, setUp: () => runNode(['scripts/set-up.js'], home.root, { PATH }) }
  }

  it('install and build once, when three start together', async () => {
    const { home, setUp } = checkout()
    const outcomes = await Promise.all([setUp(), setUp(), setUp()])
    expect(outcomes.map(({ code }) => code)).toEqual([0, 0, 0])
    expect(home.read('log')).toBe('install done build done ')
  })

  it('do not wait for one that was killed', async () => {
    const { home, setUp } = checkout()
    const { stdout: pid } = await runNode(['-p', 'process.pid'], home.root)
    home.write(`.reprise/.lock-${pid.trim()}`, '')
    expect((await setUp()).code).toBe(0)
    expect(fs.readdirSync(home.path('.reprise'))).toEqual([])
  })

  it('build again after an edit in place, even of the same size and time, or a new file, and not after a touch', async () => {
    const { home, setUp } = checkout()
    const file = home.write('src/main.ts', 'one')
    const builds = async () => {
      fs.utimesSync(file, 1, 1)
      await setUp()
      return home.read('log').match(/build/g)?.length
    }
    expect([await builds(), await builds()]).toEqual([1, 1])
    fs.writeFileSync(file, 'two')
    expect([await builds(), await builds()]).toEqual([2, 2])
    home.write('src/new/added.ts', '')
    expect(await builds()).toBe(3)
  })
})

it('names lines of the source in a stack trace', async () => {
  const fault = new Folder().write('fault.js', `require('fs').mkdirSync = () => null.field`)
  const { code, stderr } = await runNode(['-r', fault, BIN, 'init'], temporaryFolder(), {
    REPRISE_DEBUG: '1',
  })
  expect([code, stderr]).toEqual([2, expect.stringMatching(/src.workspace.atomic\.ts:\d+/)])
})
