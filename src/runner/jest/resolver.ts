// Jest's own resolver is a native addon, which a confined process may not load, and it remembers
// files that the next job no longer has.
import { createRequire } from 'node:module'
import path from 'node:path'
import { isInside } from '../../base/files'
import { importTargets, isRelative, PROVIDED_PACKAGES } from '../imports'
import { currentRun } from './current-run'
import { jobRoot, nameOf, pathOf } from './job-folder'

function fromJob(specifier: string, basedir: string): string {
  if (PROVIDED_PACKAGES.includes(specifier)) return require.resolve(specifier)
  const targets = isRelative(specifier)
    ? importTargets(nameOf(path.join(basedir, 'importer')), specifier)
    : []
  const name = targets.find((target) => Object.hasOwn(currentRun().job.files, target))
  if (name === undefined) throw new Error(`Cannot find module '${specifier}'`)
  return pathOf(name)
}

const known = new Map<string, string>()

export function sync(specifier: string, { basedir }: { basedir: string }): string {
  if (isInside(jobRoot, basedir)) return fromJob(specifier, basedir)
  const key = `${basedir}\0${specifier}`
  const file = known.get(key) ?? createRequire(path.join(basedir, 'importer')).resolve(specifier)
  known.set(key, file)
  return file
}
