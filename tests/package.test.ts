import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {
  CLOCK,
  clockReference,
  Folder,
  PROJECT,
  projectText,
  runNode,
  temporaryFolder,
} from './support/workspace'

/**
 * Unpacks the packed package into a node_modules, beside the packages that the lock file says it
 * needs in production. That is what `npm install` makes, without needing the network.
 */
function install(): string {
  const home = temporaryFolder()
  const root = path.join(home, 'node_modules', 'reprise')
  // From a copy without scripts: packing runs `prepare`, which would rebuild under the other tests.
  const source = new Folder()
  const { scripts: _, ...manifest } = JSON.parse(projectText('package.json'))
  source.write('package.json', JSON.stringify(manifest))
  for (const name of manifest.files)
    fs.cpSync(path.join(PROJECT, name), source.path(name), { recursive: true })
  const [{ filename }] = JSON.parse(
    execSync('npm pack --json', { cwd: source.root, encoding: 'utf8', stdio: 'pipe' }),
  )
  fs.mkdirSync(root, { recursive: true })
  execSync(`tar -xzf ${filename} --strip-components 1 -C "${root}"`, { cwd: source.root })

  for (const [name, { dev }] of Object.entries<{ dev?: boolean }>(
    JSON.parse(projectText('package-lock.json')).packages,
  )) {
    if (
      dev ||
      !/^node_modules\/(@[^/]+\/)?[^/]+$/.test(name) ||
      !fs.existsSync(path.join(PROJECT, name))
    )
      continue
    fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true })
    fs.symlinkSync(path.join(PROJECT, name), path.join(home, name), 'junction')
  }
  return path.join(root, 'bin', 'reprise.js')
}

it('works when packed and installed, in a workspace with no install of its own', async () => {
  const bin = install()
  const workspace = new Folder()
  const run = (...args: string[]) => runNode([bin, ...args], workspace.root)
  await run('init')
  await run('start', 'clock')
  for (const id of ['1-separate-fields', '3-single-minutes']) {
    workspace.write(CLOCK, clockReference(id))
    expect((await run('submit', 'clock', '--json')).json.status).toBe('pass')
  }
  expect((await run('diff', 'clock', '1', '2')).stdout).toContain(
    '+  private readonly sinceMidnight',
  )
  const { candidates } = (await run('compare', 'clock', '--no-cost', '--json')).json
  expect(candidates.map(({ name, status }) => `${name} ${status}`)).toEqual(
    [
      '1',
      '2',
      'ref/separate-fields',
      'ref/euclidean-remainder',
      'ref/single-minutes',
      'ref/branded-minutes',
    ].map((name) => `${name} pass`),
  )
  expect((await run('hint', 'clock')).stdout).toContain('Hint 1 of 3')
})
