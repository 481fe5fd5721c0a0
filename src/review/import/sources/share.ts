import { isUtf8 } from 'node:buffer'
import { decodeSource } from '../../../base/encoding'
import { isFile, shownPath, statOf } from '../../../base/files'
import { parseJson } from '../../../base/json-file'
import { readBytes, readTextQuietly } from '../../../base/source-text'
import { UserError } from '../../../base/errors'
import { count } from '../../../base/words'
import { RESULT_FORMAT } from '../../../workspace/iteration'
import {
  MAX_SHARE_BYTES,
  MAX_SHARED_ITERATIONS,
  SHARE_FORMAT,
  SHARE_KIND,
  type SharedIteration,
  shareSchema,
} from '../../share-file'
import type { IncomingIteration, ImportSource } from '../incoming'
import { authorAt } from '../path-names'

/** What projects keep beside their code. Any other JSON file in a folder is taken for a share. */
const CONFIGURATION = /(^|[/\\])(package(-lock)?|[tj]sconfig.*|.*\.config)\.json$/i

const textOf = (file: string): string => readTextQuietly(file, MAX_SHARE_BYTES)

function isOtherJson(text: string): boolean {
  try {
    return (JSON.parse(text) as { kind?: unknown } | null)?.kind !== SHARE_KIND
  } catch {
    return false
  }
}

function incoming({ entry, files, spec, result, ...rest }: SharedIteration): IncomingIteration {
  const bytes = files.map(({ name, text }) => [name, Buffer.from(text)] as const)
  return {
    ...rest,
    code: { entry, files: Object.fromEntries(bytes) },
    spec: spec && {
      ...spec,
      dialect: 'exercism',
      files: Object.fromEntries(spec.files.map(({ name, text }) => [name, text])),
      folder: '.',
    },
    result: result && { format: RESULT_FORMAT, ...result },
    earlierResults: rest.earlierResults?.map((each) => ({ format: RESULT_FORMAT, ...each })),
  }
}

/** A file that `share` wrote. */
export const shareSource: ImportSource = {
  name: 'share',

  claims(location, { root }) {
    if (!isFile(location) || /\.[cm]?tsx?$/i.test(location)) return false
    if (location === root || /\.reprise$/i.test(location)) return true
    if (CONFIGURATION.test(location)) return false
    const isSmall = (statOf(location)?.size ?? 0) <= MAX_SHARE_BYTES
    // One that is damaged or too large is claimed, so that its sender is not passed over unseen.
    if (/\.json$/i.test(location)) return !isSmall || !isOtherJson(textOf(location))
    return isSmall && textOf(location).slice(0, 100).includes(`"${SHARE_KIND}"`)
  },

  read(location, context) {
    const bytes = readBytes(location, MAX_SHARE_BYTES)
    const text = decodeSource(bytes)
    if (!text.includes(SHARE_KIND)) {
      throw new UserError(
        `${shownPath(location)} is ${text.trim() === '' ? 'empty' : 'not a share file'}. ` +
          'Import a file from `reprise share`, a workspace, a .ts file, or a folder of these.',
      )
    }
    // We write UTF-8, and PowerShell may make it UTF-16. With anything else, letters would be guessed.
    if (!isUtf8(bytes) && !bytes.includes(0)) {
      throw new UserError(
        `${shownPath(location)} is damaged: it is no longer UTF-8. Ask for it again.`,
      )
    }
    const { from, about, solutions } = parseJson(
      text,
      shownPath(location),
      shareSchema,
      SHARE_FORMAT,
    )
    if (solutions.flatMap(({ iterations }) => iterations).length > MAX_SHARED_ITERATIONS) {
      throw new UserError(
        `${shownPath(location)} is over the limit of ${count(MAX_SHARED_ITERATIONS, 'iteration')}. ` +
          'Ask for one exercise at a time.',
      )
    }
    const slugs = solutions.map(({ exercise }) => exercise)
    if (new Set(slugs).size < slugs.length) {
      throw new UserError(
        `${shownPath(location)} is damaged: it lists an exercise twice. Ask for it again.`,
      )
    }
    const { id, otherIds, name } = about ?? from
    const author = {
      id,
      otherIds,
      name: name?.trim() || authorAt(location, slugs, context).name,
      home: location,
      sentBy: about && from.id,
      sender: about && from,
    }
    return solutions.map(({ exercise, iterations }) => ({
      author,
      slug: exercise,
      iterations: iterations.toSorted((a, b) => a.number - b.number).map(incoming),
    }))
  },
}
