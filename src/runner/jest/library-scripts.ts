// The large libraries that every sandbox loads come from cached bytecode, as TypeScript does.
import vm from 'node:vm'
import { compileCached } from '../../../bin/code-cache'
import { isInside } from '../../base/files'
import { shortHash } from '../../base/hash'
import { libraryFolders } from '../../base/installation'

/** A smaller file compiles in less time than its cache takes to read. */
const LEAST_CACHED_LENGTH = 10_000

const ourLibraries = libraryFolders()
const unsaved: (() => void)[] = []

export function libraryScript(source: string, file: string): vm.Script {
  const isCached =
    source.length >= LEAST_CACHED_LENGTH && ourLibraries.some((folder) => isInside(folder, file))
  if (!isCached) return new vm.Script(source, { filename: file })
  const { script, saveCodeCache } = compileCached(source, file, `sandbox-${shortHash(file)}`)
  unsaved.push(saveCodeCache)
  return script
}

export function saveLibraryScripts(): void {
  for (const save of unsaved.splice(0)) save()
}
