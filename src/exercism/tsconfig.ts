// The compiler options that a folder's tsconfig.json asks for, with those of the files that it extends.
import path from 'node:path'
import * as v from 'valibot'
import { type Notice, notice } from '../base/notice'
import { isBefore } from '../base/versions'
import { isRelative } from '../runner/imports'
import { HONOURED_FLAGS, type Settings } from '../runner/settings'
import { type Boundary, isFileWithin } from '../workspace/code'
import { foldersAround, nearestFile, readData } from './project-files'

type Options = Record<string, unknown>

const tsconfigSchema = v.object({
  extends: v.optional(v.union([v.string(), v.array(v.string())]), []),
  compilerOptions: v.optional(v.record(v.string(), v.unknown()), {}),
})

/** For a file that cannot be read. Exercism's own settings, and most published ones, are strict. */
const ASSUMED: Options = { strict: true }

function findBase(name: string, from: string, boundary?: Boundary): string | undefined {
  const places =
    isRelative(name) || path.isAbsolute(name)
      ? [path.resolve(from, name)]
      : foldersAround(from).map((folder) => path.join(folder, 'node_modules', name))
  return places
    .flatMap((place) => [place, `${place}.json`, path.join(place, 'tsconfig.json')])
    .find((file) => isFileWithin(file, boundary))
}

function readOptions(root: string, boundary: Boundary | undefined, notices: Notice[]): Options {
  const known = new Map<string, Options>()
  function assume(problem: string): Options {
    notices.push(notice('settings-ignored', `${problem}, so \`strict\` was used in its place.`))
    return ASSUMED
  }
  function read(file: string): Options {
    const before = known.get(file)
    if (before !== undefined) return before
    // Files that extend each other end here.
    known.set(file, {})
    const config = readData(file, tsconfigSchema)
    if (config === undefined) return assume(`${path.basename(file)} is not valid`)
    const bases = [config.extends].flat().map((name) => {
      const base = findBase(name, path.dirname(file), boundary)
      return base
        ? read(base)
        : assume(`${path.basename(file)} extends ${name}, which is not there`)
    })
    const options = Object.assign({}, ...bases, config.compilerOptions) as Options
    known.set(file, options)
    return options
  }
  return read(root)
}

/** Without `lib`, the compiler goes by `target`. Before ES2015, Jest's own types would add more. */
function librariesOf({ lib, target }: Options): string[] | undefined {
  if (v.is(v.array(v.string()), lib)) return lib.map((name) => name.toLowerCase())
  const edition = typeof target === 'string' ? target.toLowerCase() : ''
  return /^es(20\d\d|next)$/.test(edition) ? [edition, 'dom', 'dom.iterable'] : undefined
}

export function readTsconfig(
  folder: string,
  typescript: string | undefined,
  boundary?: Boundary,
): Pick<Settings, 'flags' | 'lib'> & { notices: Notice[] } {
  const notices: Notice[] = []
  const file = nearestFile(folder, 'tsconfig.json', boundary)
  if (file === undefined) return { notices }
  // `strict` is on by default only from TypeScript 6.
  const strict = typescript !== undefined && !isBefore(typescript, '6.0')
  const options: Options = { strict, ...readOptions(file, boundary, notices) }
  const flags = HONOURED_FLAGS.flatMap((name) => {
    const value = options[name]
    return typeof value === 'boolean' ? [[name, value] as const] : []
  })
  return { flags: Object.fromEntries(flags), lib: librariesOf(options), notices }
}
