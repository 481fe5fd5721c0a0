import { isAscii } from 'node:buffer'
import fs from 'node:fs'
import Module from 'node:module'
import path from 'node:path'
import vm from 'node:vm'
import { packageRoot } from '../../base/installation'

/** Beside our own code, and not in a shared temporary folder: whoever can write here runs code. */
export const CODE_CACHE_FOLDER: string = path.join(packageRoot, '.reprise', 'code')

function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    // A read-only installation, or a confined worker, just goes without.
    return undefined
  }
}

/**
 * Loads TypeScript from the bytecode that V8 made of it last time, which spares compiling 9 MB of
 * source in every process. Call the result after some work, to keep the functions that it used.
 */
export function preloadTypeScript(role: string): () => void {
  const file = require.resolve('typescript')
  const { size, mtimeMs } = fs.statSync(file)
  const key = [
    role,
    process.versions.node,
    process.platform,
    process.arch,
    size,
    Math.round(mtimeMs),
  ].join('-')
  const cacheFile = path.join(CODE_CACHE_FOLDER, key)
  const cachedData = attempt(() => fs.readFileSync(cacheFile))
  const bytes = fs.readFileSync(file)
  // For ASCII the two are the same, and this one is several times quicker.
  const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')
  const script = new vm.Script(Module.wrap(source), {
    filename: file,
    cachedData,
  })

  const loaded = new Module(file)
  const run = script.runInThisContext() as (...args: unknown[]) => void
  run(loaded.exports, Module.createRequire(file), loaded, file, path.dirname(file))
  require.cache[file] = Object.assign(loaded, { filename: file, loaded: true })

  let isSaved = cachedData !== undefined && script.cachedDataRejected !== true
  return () => {
    if (isSaved) return
    isSaved = true
    const draft = `${cacheFile}.${process.pid}`
    attempt(() => {
      fs.mkdirSync(CODE_CACHE_FOLDER, { recursive: true })
      fs.writeFileSync(draft, script.createCachedData())
      fs.renameSync(draft, cacheFile)
    })
    // Windows refuses the rename while another worker reads the file.
    attempt(() => fs.rmSync(draft, { force: true }))
  }
}
