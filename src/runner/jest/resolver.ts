// Jest's own resolver is a native addon, which a confined process may not load, and it remembers
// files that the next job no longer has.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { exports as exportsOf, type Package } from 'resolve.exports'
import { errorCode } from '../../base/errors'
import { isFolder, isInside } from '../../base/files'
import {
  importTargets,
  isRelative,
  JEST_LOOKALIKES,
  packageName,
  PROVIDED_PACKAGES,
} from '../imports'
import { currentRun } from './current-run'
import { jobRoot, nameOf, pathOf } from './job-folder'

/** As `require` would, except that a package may also offer its files to `import` alone. */
function resolveFrom(folder: string, specifier: string): string {
  const { resolve } = createRequire(path.join(folder, 'importer'))
  try {
    return resolve(specifier)
  } catch (error) {
    const name = packageName(specifier)
    const places = resolve.paths(specifier)?.map((each) => path.join(each, name))
    const root = errorCode(error) === 'ERR_PACKAGE_PATH_NOT_EXPORTED' && places?.find(isFolder)
    if (!root) throw error
    const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8')) as Package
    const [file = ''] = exportsOf({ ...manifest, name }, specifier) ?? []
    return resolve(path.join(root, file))
  }
}

function fromPackageFolders(specifier: string): string {
  const name = packageName(specifier)
  const modules = currentRun().job.packageFolders?.find((each) => isFolder(path.join(each, name)))
  if (modules === undefined) throw new Error(`Cannot find module '${specifier}'`)
  return resolveFrom(modules, specifier)
}

function fromJob(specifier: string, basedir: string): string {
  if (PROVIDED_PACKAGES.includes(specifier)) return require.resolve(specifier)
  if (JEST_LOOKALIKES.includes(specifier)) return require.resolve('./lookalike')
  if (!isRelative(specifier)) return fromPackageFolders(specifier)
  const targets = importTargets(nameOf(path.join(basedir, 'importer')), specifier)
  const name = targets.find((target) => Object.hasOwn(currentRun().job.files, target))
  if (name === undefined) throw new Error(`Cannot find module '${specifier}'`)
  return pathOf(name)
}

const known = new Map<string, string>()

export function sync(specifier: string, { basedir }: { basedir: string }): string {
  if (isInside(jobRoot, basedir)) return fromJob(specifier, basedir)
  const key = `${basedir}\0${specifier}`
  const file = known.get(key) ?? resolveFrom(basedir, specifier)
  known.set(key, file)
  return file
}
