// Makes a checkout runnable, so that `npm start` and `npm test` work as the very first command.
const fs = require('node:fs')
const path = require('node:path')
const { root, isBuilt } = require('./source-stamp.js')

function modifiedAt(...parts) {
  return fs.statSync(path.join(root, ...parts), { throwIfNoEntry: false })?.mtimeMs
}

/** Not `require`, which would remember what it read before another process installed. */
function packagesIn(...parts) {
  return JSON.parse(fs.readFileSync(path.join(root, ...parts), 'utf8')).packages
}

/** npm records what it installed. A newer lock file is worth comparing with that record. */
function isInstalled() {
  const installedAt = modifiedAt('node_modules', '.package-lock.json')
  if (installedAt === undefined) return false
  if (installedAt >= (modifiedAt('package-lock.json') ?? 0)) return true
  const installed = packagesIn('node_modules', '.package-lock.json')
  return Object.entries(packagesIn('package-lock.json')).every(
    ([name, wanted]) =>
      name === '' || wanted.optional || installed[name]?.version === wanted.version,
  )
}

function install() {
  console.error('Installing what Reprise needs. This happens once, and uses the network.')
  // A shell finds npm on every system; the command holds nothing that a user typed.
  const { status } = require('node:child_process').spawnSync(
    'npm ci --include=dev --ignore-scripts --no-audit --no-fund',
    { cwd: root, shell: true, stdio: ['ignore', 2, 2] },
  )
  return status === 0
}

const LONGEST_INSTALL_MS = 30 * 60_000

function setUp() {
  if (isInstalled() && isBuilt()) return
  const lock = {
    longestMs: LONGEST_INSTALL_MS,
    onWait: () => console.error('Waiting for another command that is setting Reprise up.'),
  }
  // Two installs at once would delete each other's files. Whoever waited finds the work done.
  const isReady = require('../bin/lock.js').withLock(path.join(root, '.reprise'), lock, () => {
    if (!isInstalled() && !install()) return false
    if (!isBuilt()) require('./build.js').build()
    return true
  })
  if (isReady) return
  console.error('The install failed. Check the network, then run the same command again.')
  process.exit(2)
}

module.exports = { setUp }
if (require.main === module) {
  require('../bin/node-version.js').checkNodeVersion()
  require('../bin/failure.js').exitOnFailure()
  setUp()
}
