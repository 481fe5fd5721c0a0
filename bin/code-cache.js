// Loads a large file from the bytecode that V8 made of it last time, which spares compiling it.
const { isAscii } = require('node:buffer')
const fs = require('node:fs')
const Module = require('node:module')
const path = require('node:path')
const vm = require('node:vm')

/** Beside our own code, and not in a shared temporary folder: whoever can write here runs code. */
const CODE_CACHE_FOLDER = path.join(__dirname, '..', '.reprise', 'code')

/** @template T @param {() => T} action */
function attempt(action) {
  try {
    return action()
  } catch {
    // A read-only installation, or a confined worker, just goes without.
    return undefined
  }
}

/** @param {string} prefix @param {string} cacheFile @param {vm.Script} script */
function save(prefix, cacheFile, script) {
  const draft = path.join(CODE_CACHE_FOLDER, `draft-${process.pid}`)
  attempt(() => {
    fs.mkdirSync(CODE_CACHE_FOLDER, { recursive: true })
    fs.writeFileSync(draft, script.createCachedData())
    const outdated = fs.readdirSync(CODE_CACHE_FOLDER).filter((name) => name.startsWith(prefix))
    for (const name of outdated) fs.rmSync(path.join(CODE_CACHE_FOLDER, name), { force: true })
    fs.renameSync(draft, cacheFile)
  })
  // Windows refuses the rename while another process reads the file.
  attempt(() => fs.rmSync(draft, { force: true }))
}

/**
 * Compiles `source`, which is made from `file` alone. Call `saveCodeCache` after some work, to keep
 * the functions that the work used. Each `role` has a cache of its own.
 * @param {string} source @param {string} file @param {string} role
 */
function compileCached(source, file, role) {
  const { size, ctimeMs } = fs.statSync(file)
  const prefix = [role, process.versions.node, process.platform, process.arch, ''].join('-')
  const cacheFile = path.join(CODE_CACHE_FOLDER, `${prefix}${size}-${ctimeMs}`)
  const cachedData = attempt(() => fs.readFileSync(cacheFile))
  const script = new vm.Script(source, { filename: file, cachedData })

  let isSaved = cachedData !== undefined && script.cachedDataRejected !== true
  const saveCodeCache = () => {
    if (!isSaved) save(prefix, cacheFile, script)
    isSaved = true
  }
  return { script, saveCodeCache }
}

/**
 * Loads a file, so that `require` finds it loaded. Returns its `saveCodeCache`.
 * @param {string} file @param {string} role
 */
function preload(file, role) {
  const bytes = fs.readFileSync(file)
  // For ASCII the two are the same, and this one is several times quicker.
  const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')
  const { script, saveCodeCache } = compileCached(Module.wrap(source), file, role)

  const loaded = new Module(file)
  const run = script.runInThisContext()
  run(loaded.exports, Module.createRequire(file), loaded, file, path.dirname(file))
  require.cache[file] = Object.assign(loaded, { filename: file, loaded: true })
  return saveCodeCache
}

module.exports = { CODE_CACHE_FOLDER, compileCached, preload }
