import fs from 'node:fs'
import path from 'node:path'
import { isFile, realPath } from './files'

/** The checkout, or the installed package. A confined worker may look at dist/, but not at this. */
export const packageRoot: string = path.resolve(realPath(__dirname), '..', '..')

export function distFile(...parts: string[]): string {
  return path.join(packageRoot, 'dist', ...parts)
}

/** In the words of Node.js, so that every missing part is reported in one way. */
const missingPackage = (name: string): Error => new Error(`Cannot find package '${name}'`)

/** Where Node.js would find a package that is asked for in `from`. */
function findPackage(name: string, from: string): string | undefined {
  for (let folder = from; ; folder = path.dirname(folder)) {
    const root = path.join(folder, 'node_modules', name)
    if (isFile(path.join(root, 'package.json'))) return realPath(root)
    if (folder === path.dirname(folder)) return undefined
  }
}

export function dependencyRoot(name: string, from: string = packageRoot): string {
  const root = findPackage(name, from)
  if (root === undefined) throw missingPackage(name)
  return root
}

interface Manifest {
  readonly version: string
  readonly dependencies?: Readonly<Record<string, string>>
  readonly optionalDependencies?: Readonly<Record<string, string>>
}

function manifestOf(root: string): Manifest {
  return JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8')) as Manifest
}

let isComplete = false

/**
 * Throws if any package is missing, however deep. In a worker that would look like a failure of
 * the learner's code. It reads some hundreds of files, so call it only when something has failed.
 */
export function checkInstallation(): void {
  if (isComplete) return
  // A Set also visits what is added to it on the way.
  const roots = new Set([packageRoot])
  for (const root of roots) {
    const { dependencies = {}, optionalDependencies = {} } = manifestOf(root)
    for (const [name, range] of Object.entries(dependencies)) {
      if (name in optionalDependencies) continue
      const found = dependencyRoot(name, root)
      // If the right version is gone, Node.js takes another from further up.
      const major = /^[\^~]?(\d+\.)[\d.]+$/.exec(range)?.[1] ?? ''
      if (!packageVersion(found).startsWith(major)) throw missingPackage(`${name}@${range}`)
      roots.add(found)
    }
  }
  isComplete = true
}

/** Where our dependencies really lie, however the package manager linked them. */
export function libraryFolders(): string[] {
  const outermost = (root: string): string =>
    /^.*?[\\/]node_modules(?=[\\/])/.exec(root)?.[0] ?? root
  return [
    ...new Set(['jest', 'typescript', 'fast-check'].map((name) => outermost(dependencyRoot(name)))),
  ]
}

export function packageVersion(root: string = packageRoot): string {
  return manifestOf(root).version
}

let version: string | undefined

/** Changes whenever the same code and spec could get another verdict. */
export function toolVersion(): string {
  // The build id covers the source, and the exact version of every package that we ask for.
  version ??= [
    fs.readFileSync(distFile('build-id'), 'utf8'),
    process.versions.node,
    process.platform,
  ].join('+')
  return version
}
