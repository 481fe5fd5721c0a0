import fs from 'node:fs'
import path from 'node:path'
import { isFile, isFolder, realPath } from './files'

/** The checkout, or the installed package. */
export const packageRoot: string = realPath(path.resolve(__dirname, '..', '..'))

export function distFile(...parts: string[]): string {
  return path.join(packageRoot, 'dist', ...parts)
}

/** Every node_modules folder in which Node.js looks for our dependencies, nearest first. */
function dependencyFolders(): string[] {
  const folders: string[] = []
  for (let folder = packageRoot; ; folder = path.dirname(folder)) {
    const modules = path.join(folder, 'node_modules')
    if (isFolder(modules)) folders.push(modules)
    if (folder === path.dirname(folder)) return folders
  }
}

export function dependencyRoot(name: string): string {
  const root = dependencyFolders()
    .map((folder) => path.join(folder, name))
    .find((folder) => isFile(path.join(folder, 'package.json')))
  if (root === undefined) throw new Error(`The package ${name} is missing. Install Reprise again.`)
  return realPath(root)
}

/** Where our dependencies really lie, however the package manager linked them. */
export function libraryFolders(): string[] {
  const outermost = (root: string): string =>
    /^.*?[\\/]node_modules(?=[\\/])/.exec(root)?.[0] ?? root
  return [...new Set(['jest', 'typescript', 'fast-check'].map(dependencyRoot).map(outermost))]
}

export function packageVersion(root: string = packageRoot): string {
  const manifest = fs.readFileSync(path.join(root, 'package.json'), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

/** Changes whenever the same code and spec could get another verdict. */
export function toolVersion(): string {
  const judges = ['typescript', 'jest', 'fast-check'].map(dependencyRoot).map(packageVersion)
  const build = fs.readFileSync(distFile('build-id'), 'utf8')
  return [packageVersion(), build, process.versions.node, ...judges].join('+')
}
