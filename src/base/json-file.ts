import * as v from 'valibot'
import { shownPath } from './files'
import { readText } from './source-text'
import { errorMessage, UserError } from './errors'

/** A file from a later release. It is not damaged, and must never be replaced. */
export class NewerFormatError extends UserError {}

const MAX_JSON_BYTES = 16 * 1024 * 1024

export function parseJson<Schema extends v.GenericSchema>(
  text: string,
  name: string,
  schema: Schema,
  newestFormat: number,
): v.InferOutput<Schema> {
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (error) {
    throw new UserError(`${name} is not valid JSON: ${errorMessage(error)}.`)
  }
  const format = (data as { format?: unknown } | null)?.format
  if (typeof format === 'number' && format > newestFormat) {
    throw new NewerFormatError(
      `${name} has format ${format}, and this Reprise reads up to ${newestFormat}. ` +
        'It was left as it is. Update Reprise to open it.',
    )
  }
  const result = v.safeParse(schema, data, { abortEarly: true })
  if (result.success) return result.output
  const [issue] = result.issues
  throw new UserError(
    `${name} is not valid at ${v.getDotPath(issue) ?? 'its top'}: ${issue.message}.`,
  )
}

/** Reads one of our versioned files, or throws a `UserError` that says what is wrong with it. */
export function readJson<Schema extends v.GenericSchema>(
  file: string,
  schema: Schema,
  newestFormat: number,
): v.InferOutput<Schema> {
  return parseJson(readText(file, MAX_JSON_BYTES), shownPath(file), schema, newestFormat)
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`
}
