// What an Exercism folder's tsconfig.json and package.json say about how to judge it. It travels
// as one of the spec's files, so it is hashed, stored and shared with the spec.
import * as v from 'valibot'
import { parseJson } from '../base/json-file'
import type { SourceFiles } from '../base/source-text'

export const SETTINGS_FILE = 'reprise-settings.json'
export const SETTINGS_FORMAT = 1

/** The options that decide what is an error, or what code means. None of them names a file. */
export const HONOURED_FLAGS = [
  'strict',
  'noImplicitAny',
  'noImplicitThis',
  'strictBindCallApply',
  'strictBuiltinIteratorReturn',
  'strictFunctionTypes',
  'strictNullChecks',
  'strictPropertyInitialization',
  'useUnknownInCatchVariables',
  'allowUnreachableCode',
  'allowUnusedLabels',
  'exactOptionalPropertyTypes',
  'noFallthroughCasesInSwitch',
  'noImplicitOverride',
  'noImplicitReturns',
  'noPropertyAccessFromIndexSignature',
  'noUncheckedIndexedAccess',
  'noUnusedLocals',
  'noUnusedParameters',
  'experimentalDecorators',
  'emitDecoratorMetadata',
  'useDefineForClassFields',
] as const

const version = v.optional(v.pipe(v.string(), v.regex(/^\d+\.\d+$/)))

const settingsSchema = v.object({
  format: v.literal(SETTINGS_FORMAT),
  flags: v.optional(v.record(v.picklist(HONOURED_FLAGS), v.boolean())),
  lib: v.optional(v.array(v.string())),
  /** The oldest versions that package.json allows, as `4.5`. */
  typescript: version,
  jest: version,
})

export type Settings = Omit<v.InferOutput<typeof settingsSchema>, 'format'>

/** The same text for the same settings. With nothing to say, there is no file. */
export function settingsFiles(settings: Settings): SourceFiles {
  if (Object.values(settings).every((value) => value === undefined)) return {}
  return {
    [SETTINGS_FILE]: `${JSON.stringify({ format: SETTINGS_FORMAT, ...settings }, null, 2)}\n`,
  }
}

export function readSettings(files: SourceFiles): Settings {
  const text = files[SETTINGS_FILE]
  return text === undefined ? {} : parseJson(text, SETTINGS_FILE, settingsSchema, SETTINGS_FORMAT)
}
