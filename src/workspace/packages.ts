// A workspace's node_modules/ leads into the installed Reprise, so it needs no install of its own.
import fs from 'node:fs'
import path from 'node:path'
import { listFolder, isFile, realPath } from '../base/files'
import { dependencyRoot, distFile, packageRoot } from '../base/installation'
import { jsonText } from '../base/json-file'
import { errorCode } from '../base/errors'
import { PROVIDED_PACKAGES } from '../runner/imports'
import { replaceFile } from './atomic'

const PACKAGES = [
  'eslint',
  'jest',
  'ts-jest',
  'typescript',
  '@types/jest',
  '@types/node',
  ...PROVIDED_PACKAGES,
]
const COMMANDS = ['eslint', 'jest', 'reprise']
const WRITTEN_BY_US = 'Written by Reprise, which has the real files.'

const textOf = (file: string): string => (isFile(file) ? fs.readFileSync(file, 'utf8') : '')

const requiring = (file: string): string =>
  `// ${WRITTEN_BY_US}\nmodule.exports = require(${JSON.stringify(file)})\n`

function writeIfChanged(file: string, text: string): void {
  if (textOf(file) !== text) replaceFile(file, text)
}

/** Says whether there is now a link that works. A junction needs no privileges on Windows. */
function link(target: string, location: string): boolean {
  // What is there may be a link to where Reprise was before, or a file that a sync made of a link.
  const old = fs.lstatSync(location, { throwIfNoEntry: false })
  if (old?.isDirectory()) fs.rmdirSync(location)
  else if (old !== undefined) fs.unlinkSync(location)
  fs.mkdirSync(path.dirname(location), { recursive: true })
  try {
    fs.symlinkSync(target, location, 'junction')
  } catch {
    // Another command got there first, or the file system has no links.
  }
  return isFile(path.join(location, 'package.json'))
}

/** For network drives and memory sticks, which have no links: a package that only names the real one. */
function forward(name: string, target: string, location: string): void {
  const write = (folder: string, types?: string, main?: string): void => {
    // Jest does not follow an absolute path in "main".
    if (main) writeIfChanged(path.join(folder, 'index.js'), requiring(main))
    writeIfChanged(
      path.join(folder, 'package.json'),
      jsonText({ description: WRITTEN_BY_US, types }),
    )
  }
  if (name === 'reprise') {
    write(location)
    const types = path.join(target, 'src', 'track', 'probe.ts')
    write(path.join(location, 'probe'), types, distFile('track', 'probe.js'))
    write(path.join(location, 'eslint'), undefined, distFile('advice', 'eslint-config.js'))
  } else if (name.startsWith('@types/')) write(location, path.join(target, 'index.d.ts'))
  else write(location, require.resolve(name).replace(/\.js$/, '.d.ts'), require.resolve(name))
}

/** Says whether the package is ours. One that the user installed is left alone. */
function providePackage(name: string, target: string, location: string): boolean {
  const isForwarded = textOf(path.join(location, 'package.json')).includes(WRITTEN_BY_US)
  if (!isForwarded && listFolder(location).length > 0) return realPath(location) === target
  if (isForwarded || !link(target, location)) forward(name, target, location)
  return true
}

/** A script and not a link. On Windows `npx` looks for the script, and then runs the .cmd file. */
function provideCommand(name: string, target: string, folder: string): void {
  const file = path.join(folder, name)
  const script = path.join(target, 'bin', `${name}.js`)
  // Writing through a link would change the installed package.
  if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) fs.unlinkSync(file)
  writeIfChanged(file, `#!/usr/bin/env node\n${requiring(script)}`)
  fs.chmodSync(file, 0o755)
  writeIfChanged(`${file}.cmd`, `@node "%~dp0${name}" %*\r\n`)
}

export function providePackages(root: string): void {
  const modules = path.join(root, 'node_modules')
  for (const name of [...PACKAGES, 'reprise']) {
    const target = name === 'reprise' ? packageRoot : dependencyRoot(name)
    try {
      const isOurs = providePackage(name, target, path.join(modules, name))
      if (isOurs && COMMANDS.includes(name))
        provideCommand(name, target, path.join(modules, '.bin'))
    } catch (error) {
      // Reprise itself runs without these, so a folder that cannot be written stops nothing.
      if (errorCode(error) === undefined) throw error
    }
  }
}
