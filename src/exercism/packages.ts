// What a folder's package.json pins, and the packages that are installed for it.
import { isBuiltin } from 'node:module'
import path from 'node:path'
import * as v from 'valibot'
import { isFolder, isInside, listFolder, realPath } from '../base/files'
import { type Notice, notice } from '../base/notice'
import type { SourceFiles } from '../base/source-text'
import { listed } from '../base/words'
import { isRelative, JEST_LOOKALIKES, packageName, PROVIDED_PACKAGES } from '../runner/imports'
import type { Boundary } from '../workspace/code'
import { importsIn } from '../workspace/lexer'
import { foldersAround, nearestFile, readData } from './project-files'

/** Version ranges by package name. */
export type Dependencies = Readonly<Record<string, string | undefined>>

const ranges = v.fallback(v.record(v.string(), v.string()), {})
const manifestSchema = v.object({ dependencies: ranges, devDependencies: ranges })

export function dependenciesOf(folder: string, boundary?: Boundary): Dependencies {
  const file = nearestFile(folder, 'package.json', boundary)
  const manifest = file === undefined ? undefined : readData(file, manifestSchema)
  return { ...manifest?.dependencies, ...manifest?.devDependencies }
}

/** `^4.5.4` gives `4.5`. A range such as `latest` or `>=4` pins nothing. */
export function pinnedVersion(range: string = ''): string | undefined {
  const [, major, minor = '0'] = /^[\^~=v\s]*(\d+)(?:\.(\d+))?/.exec(range) ?? []
  return major && `${major}.${minor}`
}

function packagesImportedBy(files: SourceFiles): string[] {
  const names = Object.entries(files)
    .flatMap(([name, text]) => (/\.[cm]?[jt]s$/.test(name) ? importsIn(text) : []))
    .filter((specifier) => !isRelative(specifier) && !isBuiltin(specifier))
    .map(packageName)
  const ours = [...PROVIDED_PACKAGES, ...JEST_LOOKALIKES]
  return [...new Set(names)].filter((name) => !ours.includes(name))
}

/** Node's permission model follows links, so one that leads out would open the user's files. */
function hasLinkOut(folder: string, root: string): boolean {
  return listFolder(folder).some((entry) => {
    const place = path.join(folder, entry.name)
    if (entry.isSymbolicLink()) return !isInside(root, realPath(place))
    return entry.isDirectory() && hasLinkOut(place, root)
  })
}

/** Most solutions import no package, and then nothing is looked at. */
export function findPackages(
  folder: string,
  files: SourceFiles,
  boundary?: Boundary,
): { packageFolders?: string[]; notices: Notice[] } {
  const imported = packagesImportedBy(files)
  if (imported.length === 0) return { notices: [] }
  const found = foldersAround(folder)
    .map((each) => path.join(each, 'node_modules'))
    .filter(isFolder)
    .map(realPath)
  const isAllowed = (modules: string): boolean =>
    boundary === undefined ||
    ([boundary].flat().some((each) => isInside(realPath(each), modules)) &&
      // In a grant to read a folder, `*` is a wildcard and `,` may start another path.
      !/[*,]/.test(modules) &&
      !hasLinkOut(modules, modules))
  const packageFolders = found.filter(isAllowed)

  const isIn = (folders: readonly string[], name: string): boolean =>
    folders.some((modules) => isFolder(path.join(modules, name)))
  const declared = dependenciesOf(folder, boundary)
  const missing = imported.filter((name) => Object.hasOwn(declared, name) && !isIn(found, name))
  const refused = imported.filter((name) => isIn(found, name) && !isIn(packageFolders, name))
  const messages = [
    missing.length > 0 &&
      `In package.json but not in node_modules: ${listed(missing)}. Run \`npm install\` in that folder.`,
    refused.length > 0 &&
      `Not used: ${listed(refused)}. Confined code gets only a node_modules that lies wholly inside its folder.`,
  ]
  const notices = messages.flatMap((message) => (message ? [notice('packages', message)] : []))
  return { packageFolders, notices }
}
