// The JSON files that Exercism leaves in a folder. They are read as data, and none is required.
import path from 'node:path'
import * as v from 'valibot'
import { isFile } from '../base/files'
import { type Notice, notice } from '../base/notice'
import { readText } from '../base/source-text'

const CONFIG_FILES = ['.exercism/config.json', '.meta/config.json']
const METADATA_FILES = ['.exercism/metadata.json', '.solution.json']

/** A field of the wrong type costs only itself. */
const lenient = <Schema extends v.GenericSchema>(
  schema: Schema,
): v.SchemaWithFallback<v.OptionalSchema<Schema, undefined>, undefined> =>
  v.fallback(v.optional(schema), undefined)

const fileNames = lenient(
  v.array(
    v.pipe(
      v.string(),
      v.transform((name) => path.posix.normalize(name.replaceAll('\\', '/'))),
    ),
  ),
)

const configSchema = v.object({
  files: lenient(v.object({ solution: fileNames, test: fileNames, editor: fileNames })),
  custom: lenient(v.object({ 'flag.tests.task-per-describe': lenient(v.boolean()) })),
})

const metadataSchema = v.object({
  track: lenient(v.string()),
  exercise: lenient(v.string()),
  handle: lenient(v.string()),
  is_requester: lenient(v.boolean()),
})

export interface Records {
  readonly config: v.InferOutput<typeof configSchema>
  readonly metadata: v.InferOutput<typeof metadataSchema>
  /** Which of the files could not be used. */
  readonly notices: readonly Notice[]
}

export function hasRecords(folder: string): boolean {
  return [...CONFIG_FILES, ...METADATA_FILES].some((name) => isFile(path.join(folder, name)))
}

export function readRecords(folder: string): Records {
  const notices: Notice[] = []
  function read<Schema extends v.GenericSchema>(
    names: readonly string[],
    schema: Schema,
  ): v.InferOutput<Schema> {
    for (const name of names.filter((each) => isFile(path.join(folder, each)))) {
      try {
        return v.parse(schema, JSON.parse(readText(path.join(folder, name))))
      } catch (error) {
        // Not the parser's own message: it quotes the file, which may be a link to a private one.
        const fault = error instanceof SyntaxError ? 'is not valid JSON' : 'cannot be read'
        notices.push(
          notice('settings-ignored', `${name} ${fault}, so the file names were used instead.`),
        )
      }
    }
    return v.parse(schema, {})
  }
  return {
    config: read(CONFIG_FILES, configSchema),
    metadata: read(METADATA_FILES, metadataSchema),
    notices,
  }
}
