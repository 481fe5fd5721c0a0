// Tells whether dist/ was built from the source as it is now.
const fs = require('node:fs')
const path = require('node:path')

const root = path.join(__dirname, '..')
const BUILD_ID = path.join(root, 'dist', 'build-id')
const STAMP = path.join(root, '.reprise', 'source-stamp')
/** The lock file stands for the packages. */
const SETTINGS = [
  'scripts/build.js',
  'scripts/source-stamp.js',
  'tsconfig.json',
  'package-lock.json',
]

/** A folder and all that it holds, from the root. With `/`, so Windows and WSL can share a build. */
function namesFrom(folder) {
  const items = fs.readdirSync(path.join(root, folder), { withFileTypes: true })
  const inner = items.flatMap((item) => {
    const name = `${folder}${item.name}`
    if (item.isDirectory()) return namesFrom(`${name}/`)
    // Editors keep swap files and lock files beside the source.
    return /^[^.].*\.(tsx?|css)$/.test(item.name) ? name : []
  })
  return [folder, ...inner]
}

const isFile = (name) => !name.endsWith('/')
const pathOf = (name) => root + path.sep + name
const sourceFiles = () => namesFrom('src/').filter(isFile).map(pathOf)

/** All that a build depends on, with the folders: a new file changes the time of its folder. */
const inputs = () => [...namesFrom('src/'), ...SETTINGS].sort()

/** Cached verdicts are keyed by this too, so a change to the tool never meets an old result. */
function sourceHash() {
  const hash = require('node:crypto').createHash('sha256')
  for (const name of inputs().filter(isFile))
    hash.update(name).update(fs.readFileSync(pathOf(name)))
  return hash.digest('hex').slice(0, 16)
}

const textOf = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined)

/** Unlike the time of modification, the time of change cannot be set back. */
function stampOf(buildId, names) {
  const stats = names.map((name) => fs.statSync(pathOf(name), { throwIfNoEntry: false }))
  const times = stats.map((stat) => `${stat?.ctimeMs} ${stat?.size}`).join()
  return [times, buildId, ...names].join('\n')
}

/** Every command in a checkout pays for this, so the files are read only if one has been touched. */
function isBuilt() {
  const buildId = textOf(BUILD_ID)
  if (buildId === undefined) return false
  const saved = textOf(STAMP) ?? ''
  if (saved === stampOf(buildId, saved.split('\n').slice(2))) return true
  const stamp = stampOf(buildId, inputs())
  if (sourceHash() !== buildId) return false
  try {
    fs.mkdirSync(path.dirname(STAMP), { recursive: true })
    fs.writeFileSync(STAMP, stamp)
  } catch {
    // A read-only checkout reads its files every time.
  }
  return true
}

module.exports = { BUILD_ID, root, isBuilt, sourceFiles, sourceHash }
