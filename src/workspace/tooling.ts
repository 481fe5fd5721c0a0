// What plain `npx jest`, `npx eslint` and an editor need in a workspace. Reprise itself uses none of it.
import path from 'node:path'
import { packageRoot } from '../base/installation'
import { jsonText } from '../base/json-file'
import { compilerOptionsFor } from '../runner/compiler-options'
import { createFile } from './atomic'
import { provideLaunchFile } from './launch-file'
import { providePackages } from './packages'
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

const ESLINT_CONFIG = `// Gives Reprise's advice in \`npx eslint\` and in your editor. Reprise does not read this file.
module.exports = require('reprise/eslint').configFor(__dirname)
`

/** Watch mode comes here every second, and once is enough. */
const provided = new Set<string>()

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
  if (provided.has(root)) return
  provided.add(root)
  createFile(path.join(root, 'solutions', 'eslint.config.cjs'), ESLINT_CONFIG)
  provideLaunchFile(root, root)
  if (root !== packageRoot) providePackages(root)
}

/** An editor looks for its settings no further up than the folder that was opened. */
export function provideEditorSettings({ root }: Workspace, solutionFolder: string): void {
  const tsconfig = { extends: '../tsconfig.json', include: ['**/*.ts'] }
  createFile(path.join(solutionFolder, 'tsconfig.json'), jsonText(tsconfig))
  provideLaunchFile(root, solutionFolder)
}
