const fs = require('node:fs')
const path = require('node:path')

const root = path.join(__dirname, '..')

/**
 * Tells whether the source has changed since a build. Every command in a checkout pays for this,
 * so it looks at folders alone: git, and most editors, replace a file instead of rewriting it.
 * `thorough` looks at the files too.
 */
function newestChange(folder, thorough) {
  let newest = fs.statSync(folder).mtimeMs
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = folder + path.sep + entry.name
    if (entry.isDirectory()) newest = Math.max(newest, newestChange(file, thorough))
    else if (thorough) newest = Math.max(newest, fs.statSync(file).mtimeMs)
  }
  return newest
}

function isBuilt(thorough) {
  const build = fs.statSync(path.join(root, 'dist', 'build-id'), { throwIfNoEntry: false })
  return build !== undefined && build.mtimeMs >= newestChange(path.join(root, 'src'), thorough)
}

module.exports = { root, isBuilt }
