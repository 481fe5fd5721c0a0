// What plain `npx jest` and an editor need in a workspace. Reprise itself uses none of it.
import fs from 'node:fs'
import path from 'node:path'
import { dependencyRoot, packageRoot } from '../base/installation'
import { jsonText } from '../base/json-file'
import { compilerOptionsFor } from '../runner/compiler-options'
import { PROVIDED_PACKAGES } from '../runner/imports'
import { createFile } from './atomic'
import type { Workspace } from './workspace'

const JEST_CONFIG = `// For plain \`npx jest\` in a solution's folder. Reprise does not read this file.
const path = require('node:path')

process.env.TZ = 'UTC'
const isInSolution = !path.relative(__dirname, process.cwd()).startsWith('..')

module.exports = {
  roots: [isInSolution ? process.cwd() : __dirname],
  testRegex: '\\\\.(spec|test)\\\\.ts$',
  transform: { '\\\\.ts$': ['ts-jest', { tsconfig: path.join(__dirname, 'tsconfig.json') }] },
}
`

const LINKED = ['jest', 'ts-jest', 'typescript', '@types/jest', '@types/node', ...PROVIDED_PACKAGES]

/** Leaves alone whatever is there and works, such as a package that the user installed. */
function link(target: string, place: string): void {
  if (fs.existsSync(place)) return
  try {
    fs.mkdirSync(path.dirname(place), { recursive: true })
    // What may be left is a link to where Reprise was installed before.
    if (fs.lstatSync(place, { throwIfNoEntry: false })) fs.unlinkSync(place)
    fs.symlinkSync(target, place, 'junction')
  } catch {
    // Another command got there first, or the file system has no links. Reprise runs without.
  }
}

function linkCommand(modules: string, name: string): void {
  const script = path.join('..', name, 'bin', `${name}.js`)
  const place = path.join(modules, '.bin', name)
  if (process.platform !== 'win32') return link(script, place)
  createFile(`${place}.cmd`, `@node "%~dp0\\${script}" %*\r\n`)
}

export function provideTooling({ root }: Workspace): void {
  const compilerOptions = {
    ...compilerOptionsFor('track'),
    types: ['jest', 'node'],
    noEmit: true,
    rootDir: '.',
  }
  createFile(
    path.join(root, 'solutions', 'tsconfig.json'),
    jsonText({ compilerOptions, include: ['**/*.ts'] }),
  )
  createFile(path.join(root, 'solutions', 'jest.config.cjs'), JEST_CONFIG)
  if (root === packageRoot) return

  const modules = path.join(root, 'node_modules')
  for (const name of LINKED) link(dependencyRoot(name), path.join(modules, name))
  link(packageRoot, path.join(modules, 'reprise'))
  linkCommand(modules, 'jest')
  linkCommand(modules, 'reprise')
}
