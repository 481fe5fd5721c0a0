// Tells whether dist/ was built from the source as it is now.
const fs = require('node:fs')
const path = require('node:path')

const root = path.join(__dirname, '..')
const BUILD_ID = path.join(root, 'dist', 'build-id')
const STAMP = path.join(root, '.reprise', 'source-stamp')

function filesIn(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((item) => {
    const file = folder + path.sep + item.name
    if (item.isDirectory()) return filesIn(file)
    // Editors keep swap files and lock files beside the source.
    return /^[^.].*\.(tsx?|css)$/.test(item.name) ? file : []
  })
}

function foldersIn(folder) {
  const inner = fs.readdirSync(folder, { withFileTypes: true }).filter((item) => item.isDirectory())
  return [folder, ...inner.flatMap(({ name }) => foldersIn(path.join(folder, name)))]
}

const sourceFiles = () => filesIn(path.join(root, 'src')).sort()

/** All that a build depends on. The lock file stands for the packages. */
function inputs() {
  const settings = [
    'scripts/build.js',
    'scripts/source-stamp.js',
    'tsconfig.json',
    'package-lock.json',
  ]
  return [...sourceFiles(), ...settings.map((name) => path.join(root, name))]
}

/** Cached verdicts are keyed by this too, so a change to the tool never meets an old result. */
function sourceHash() {
  const hash = require('node:crypto').createHash('sha256')
  // With `/`, so that Windows and WSL can share one build.
  const names = inputs().map((file) => path.relative(root, file).replaceAll(path.sep, '/'))
  for (const name of names.sort()) hash.update(name).update(fs.readFileSync(path.join(root, name)))
  return hash.digest('hex').slice(0, 16)
}

const textOf = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined)

/** Unlike the time of modification, the time of change cannot be set back. */
function stampOf(buildId, names) {
  const stats = names.map((name) => fs.statSync(root + name, { throwIfNoEntry: false }))
  return [stats.map((stat) => `${stat?.ctimeMs} ${stat?.size}`).join(), buildId, ...names].join(
    '\n',
  )
}

/** Every command in a checkout pays for this, so the files are read only if one has been touched. */
function isBuilt() {
  const buildId = textOf(BUILD_ID)
  if (buildId === undefined) return false
  const saved = textOf(STAMP) ?? ''
  if (saved === stampOf(buildId, saved.split('\n').slice(2))) return true
  // A new file changes the time of its folder.
  const watched = [...inputs(), ...foldersIn(path.join(root, 'src'))]
  const stamp = stampOf(
    buildId,
    watched.map((file) => file.slice(root.length)),
  )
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
