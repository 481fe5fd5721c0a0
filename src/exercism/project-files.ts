// Finds and reads the files of the project around a folder, such as tsconfig.json. Always as data.
import path from 'node:path'
import * as v from 'valibot'
import { isFile, statOf } from '../base/files'
import { readTextQuietly } from '../base/source-text'
import { type Boundary, isFileWithin } from '../workspace/code'
import { parseLooseJson } from '../workspace/lexer'

/** Enough for `solutions/typescript/<slug>/<n>/`. */
const MAX_LEVELS_UP = 4

/** The folder and those above it, up to the top of its repository. A workspace's files are ours. */
export function foldersAround(folder: string, levels: number = MAX_LEVELS_UP): string[] {
  const above = path.dirname(folder)
  const isTop = levels === 0 || above === folder || statOf(path.join(folder, '.git')) !== undefined
  const isWorkspace = [above, path.dirname(above)].some((each) =>
    isFile(path.join(each, 'reprise.json')),
  )
  return isTop || isWorkspace ? [folder] : [folder, ...foldersAround(above, levels - 1)]
}

export function nearestFile(folder: string, name: string, boundary?: Boundary): string | undefined {
  return foldersAround(folder)
    .map((each) => path.join(each, name))
    .find((file) => isFileWithin(file, boundary))
}

/** Nothing, if the file is not what the schema asks for. */
export function readData<Schema extends v.GenericSchema>(
  file: string,
  schema: Schema,
): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, parseLooseJson(readTextQuietly(file)))
  } catch {
    // The parser's own message would quote the file, which may be a private one.
    return undefined
  }
}
