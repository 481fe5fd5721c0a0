import path from 'node:path'
import { withSlashes } from '../base/files'
import { packageRoot } from '../base/installation'
import { jsonText } from '../base/json-file'
import { createFile } from './atomic'

/** Not Node's usual one, which another debugger may hold. */
const LAUNCH_PORT = 9339

/** For F5 in VS Code, with `opened` as the folder in its window. */
export function provideLaunchFile(root: string, opened: string): void {
  const program = (...parts: string[]): string =>
    `\${workspaceFolder}/${withSlashes(path.relative(opened, path.join(root, ...parts)))}`
  const shared = {
    type: 'node',
    request: 'launch',
    cwd: '${fileDirname}',
    console: 'integratedTerminal',
    skipFiles: ['<node_internals>/**', '**/node_modules/**'],
    // The spec lies outside the window when its copy has been edited.
    resolveSourceMapLocations: ['**', '!**/node_modules/**'],
  }
  const configurations = [
    {
      name: 'Debug the failing test',
      ...shared,
      program:
        root === packageRoot
          ? program('bin', 'reprise.js')
          : program('node_modules', '.bin', 'reprise'),
      args: ['debug', '--port', String(LAUNCH_PORT)],
      attachSimplePort: LAUNCH_PORT,
      // The tests run once before, to find the one that fails.
      timeout: 120_000,
    },
    {
      name: 'Debug every test',
      ...shared,
      program:
        root === packageRoot
          ? program('node_modules', 'jest', 'bin', 'jest.js')
          : program('node_modules', '.bin', 'jest'),
      args: ['--runInBand', '--testTimeout=86400000'],
    },
  ]
  createFile(
    path.join(opened, '.vscode', 'launch.json'),
    jsonText({ version: '0.2.0', configurations }),
  )
}
