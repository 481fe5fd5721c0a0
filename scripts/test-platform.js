// Runs the main flows in tests/platform/ on another Node.js than this one.
//   node scripts/test-platform.js windows     Windows' Node.js, under Wine unless this is Windows
//   node scripts/test-platform.js 22.13.0 …   those versions, for this system
const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { root } = require('./source-stamp.js')

const WINE_NODE = '20.20.0'
const downloads = path.join(root, '.reprise', 'platforms')
const isWindows = process.platform === 'win32'

/** conda-forge has a build of Node.js for each system. */
function fetchNode(version, forWindows) {
  const folder = path.join(downloads, `${forWindows ? 'windows' : process.platform}-${version}`)
  const file = path.join(folder, forWindows ? 'node.exe' : 'bin/node')
  if (fs.existsSync(file)) return file
  const args = ['create', '--yes', '--quiet', '--prefix', folder]
  args.push('--override-channels', '--channel', 'conda-forge', `nodejs=${version}`)
  // node.exe needs no other file.
  if (forWindows) args.push('--platform', 'win-64', '--no-deps')
  const { status, error } = spawnSync('micromamba', args, { stdio: 'inherit' })
  if (status === 0) return file
  console.error(
    error
      ? 'This needs micromamba, to download Node.js. Install it, or run `npm run test:flows` on each Node.js that you have.'
      : `conda-forge did not give Node.js ${version}. \`micromamba search nodejs\` lists its versions.`,
  )
  process.exit(2)
}

function passesOn(node, settings = {}) {
  const jest = [
    require.resolve('jest/bin/jest'),
    '--seed=1',
    '--config',
    'tests/platform/jest.config.js',
  ]
  const env = { ...process.env, ...settings, REPRISE_TEST_NODE: node }
  return spawnSync(process.execPath, jest, { cwd: root, env, stdio: 'inherit' }).status === 0
}

function passesOnWindows() {
  if (isWindows) return passesOn(process.execPath)
  const node = fetchNode(WINE_NODE, true)
  const wine = {
    WINEPREFIX: fs.mkdtempSync(path.join(os.tmpdir(), 'reprise-wine-')),
    WINEDEBUG: '-all',
    // Wine takes the encoding of file names from the locale.
    LC_ALL: 'C.UTF-8',
  }
  const options = { env: { ...process.env, ...wine }, stdio: 'ignore' }
  try {
    // Node.js does not start on the older Windows that Wine says it is by default.
    if (spawnSync('wine', ['winecfg', '-v', 'win10'], options).status === 0)
      return passesOn(node, wine)
    console.error('This needs Wine. On Debian or Ubuntu: apt-get install wine wine64')
    return false
  } finally {
    for (const step of ['--kill', '--wait']) spawnSync('wineserver', [step], options)
    fs.rmSync(wine.WINEPREFIX, { recursive: true, force: true, maxRetries: 3 })
  }
}

function passes(target) {
  console.log(`\nThe main flows on ${target === 'windows' ? 'Windows' : `Node.js ${target}`}`)
  if (target === 'windows') return passesOnWindows()
  if (!/^\d+\.\d+\.\d+$/.test(target))
    throw new Error(`Name windows, or a version such as 22.13.0.`)
  return passesOn(fetchNode(target, isWindows))
}

fs.mkdirSync(downloads, { recursive: true })
process.exitCode = process.argv.slice(2).map(passes).every(Boolean) ? 0 : 1
