import { isUtf8 } from 'node:buffer'
import { decodeSource } from '../../../base/encoding'
import { isFile, shownPath, statOf } from '../../../base/files'
import { parseJson } from '../../../base/json-file'
import { readBytes, readTextQuietly } from '../../../base/source-text'
import { UserError } from '../../../base/user-error'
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
import type { IncomingIteration, Source } from '../incoming'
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
export const shareSource: Source = {
  name: 'share',

  claims(place, { root }) {
    if (!isFile(place) || /\.[cm]?tsx?$/i.test(place)) return false
    if (place === root || /\.reprise$/i.test(place)) return true
    if (CONFIGURATION.test(place)) return false
    const isSmall = (statOf(place)?.size ?? 0) <= MAX_SHARE_BYTES
    // One that is damaged or too large is claimed, so that its sender is not passed over unseen.
    if (/\.json$/i.test(place)) return !isSmall || !isOtherJson(textOf(place))
    return isSmall && textOf(place).slice(0, 100).includes(`"${SHARE_KIND}"`)
  },

  read(place, search) {
    const bytes = readBytes(place, MAX_SHARE_BYTES)
    const text = decodeSource(bytes)
    if (!text.includes(SHARE_KIND)) {
      throw new UserError(
        `${shownPath(place)} is ${text.trim() === '' ? 'empty' : 'not a share file'}. ` +
          'Import a file from `reprise share`, a workspace, a .ts file, or a folder of these.',
      )
    }
    // We write UTF-8, and PowerShell may make it UTF-16. With anything else, letters would be guessed.
    if (!isUtf8(bytes) && !bytes.includes(0)) {
      throw new UserError(
        `${shownPath(place)} is damaged: it is no longer UTF-8. Ask for it again.`,
      )
    }
    const { from, about, solutions } = parseJson(text, shownPath(place), shareSchema, SHARE_FORMAT)
    if (solutions.flatMap(({ iterations }) => iterations).length > MAX_SHARED_ITERATIONS) {
      throw new UserError(
        `${shownPath(place)} is over the limit of ${count(MAX_SHARED_ITERATIONS, 'iteration')}. ` +
          'Ask for one exercise at a time.',
      )
    }
    const slugs = solutions.map(({ exercise }) => exercise)
    if (new Set(slugs).size < slugs.length) {
      throw new UserError(
        `${shownPath(place)} is damaged: it lists an exercise twice. Ask for it again.`,
      )
    }
    const { id, otherIds, name } = about ?? from
    const author = {
      id,
      otherIds,
      name: name?.trim() || authorAt(place, slugs, search).name,
      home: place,
      sentBy: about && from.id,
    }
    return solutions.map(({ exercise, iterations }) => ({
      author,
      slug: exercise,
      iterations: iterations.toSorted((a, b) => a.number - b.number).map(incoming),
    }))
  },
}
