import { createRequire, isBuiltin } from 'node:module'
import vm from 'node:vm'
import type { SourceFiles } from '../base/source-text'
import { importTargets, isRelative, PROVIDED_PACKAGES } from '../runner/imports'

/** Files that are compiled to CommonJS already, still under their TypeScript names. */
export interface Compiled {
  readonly entry: string
  readonly files: SourceFiles
}

/** One of the designs in a comparison, ready to run. */
export interface CompiledCode {
  readonly name: string
  readonly compiled: Compiled
  readonly confined: boolean
}

export type Exports = Record<string, unknown>

const ourRequire = createRequire(__filename)

function loadPackage(specifier: string): unknown {
  if (specifier === 'reprise/probe') return ourRequire('../track/probe')
  if (isBuiltin(specifier) || PROVIDED_PACKAGES.includes(specifier)) return ourRequire(specifier)
  throw new Error(`Cannot find module '${specifier}'`)
}

/** Runs compiled files from memory, outside Jest's sandbox. Every call starts from fresh state. */
export function loadModules({ entry, files }: Compiled): Exports {
  const loaded = new Map<string, { exports: Exports }>()

  function load(name: string): Exports {
    const known = loaded.get(name)
    if (known !== undefined) return known.exports
    const module = { exports: {} }
    loaded.set(name, module)
    const require = (specifier: string): unknown => {
      const targets = isRelative(specifier) ? importTargets(name, specifier) : []
      const target = targets.find((each) => Object.hasOwn(files, each))
      return target === undefined ? loadPackage(specifier) : load(target)
    }
    const body = vm.compileFunction(files[name] ?? '', ['exports', 'require', 'module'], {
      filename: name,
    })
    body.call(undefined, module.exports, require, module)
    return module.exports
  }

  return load(entry)
}
