// Makes a checkout runnable, so that `npm start` and `npm test` work as the very first command.
const fs = require('node:fs')
const path = require('node:path')
const { root, isBuilt } = require('./source-stamp.js')

function modifiedAt(...parts) {
  return fs.statSync(path.join(root, ...parts), { throwIfNoEntry: false })?.mtimeMs
}

/** npm records what it installed. A newer lock file is worth comparing with that record. */
function isInstalled() {
  const installedAt = modifiedAt('node_modules', '.package-lock.json')
  if (installedAt === undefined) return false
  if (installedAt >= (modifiedAt('package-lock.json') ?? 0)) return true
  const installed = require('../node_modules/.package-lock.json').packages
  return Object.entries(require('../package-lock.json').packages).every(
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
  if (status !== 0) {
    console.error('The install failed. Check the network, then run the same command again.')
    process.exit(2)
  }
}

function setUp({ thorough = false } = {}) {
  if (!isInstalled()) install()
  if (!isBuilt(thorough)) require('./build.js').build()
}

module.exports = { setUp }
if (require.main === module) setUp({ thorough: true })
