// The stored form of an iteration. docs/workspace.md describes it for users.
import * as v from 'valibot'
import { isSafeName, type Spec, specHash } from '../runner/job'
import { scoreOf, type Verdict } from '../runner/verdict'
import { EXAMPLE, ME } from './owners'

export const ITERATION_FORMAT = 1
export const RESULT_FORMAT = 1
export const RECORD_FILE = 'iteration.json'
export const SPEC_FOLDER = 'spec'
export const COMMENTS_FOLDER = 'comments'

export { EXAMPLE, ME }

export const fileNameSchema = v.pipe(v.string(), v.check(isSafeName, 'the path leaves its folder'))
const whole = v.pipe(v.number(), v.integer(), v.minValue(0))

export const recordSchema = v.pipe(
  v.object({
    format: v.literal(ITERATION_FORMAT),
    /** The same in every workspace that the iteration travels to. Its number may differ. */
    id: v.string(),
    createdAt: v.pipe(v.string(), v.isoTimestamp()),
    note: v.optional(v.string()),
    entry: fileNameSchema,
    files: v.array(fileNameSchema),
    /** The spec as it was when the iteration was saved. */
    specHash: v.optional(v.string()),
    /** A spec that came with the code, such as Exercism's. Its files are under spec/. */
    spec: v.optional(
      v.object({
        solution: fileNameSchema,
        testFiles: v.array(fileNameSchema),
        files: v.array(fileNameSchema),
      }),
    ),
    /** Set by `import`. Foreign code runs only when the user says so, and then confined. */
    origin: v.optional(
      v.object({
        source: v.string(),
        number: v.optional(whole),
        foreign: v.boolean(),
        /** It came from someone other than its author. */
        passedOn: v.optional(v.boolean()),
      }),
    ),
  }),
  v.check(({ entry, files }) => files.includes(entry), 'the entry is not among the files'),
)
export type IterationRecord = v.InferOutput<typeof recordSchema>

/** A verdict. It is kept apart from the record, because later runs add others. */
export const resultSchema = v.object({
  format: v.literal(RESULT_FORMAT),
  status: v.picklist(['pass', 'fail', 'error', 'timeout']),
  passed: whole,
  total: whole,
  firstFailure: v.optional(v.string()),
  specHash: v.optional(v.string()),
  /** It came in an imported file, and has not been run here. */
  claimed: v.optional(v.boolean()),
})
export type Result = v.InferOutput<typeof resultSchema>

export interface Iteration extends IterationRecord {
  readonly author: string
  readonly slug: string
  readonly number: number
  readonly folder: string
  /** Other folders with this same iteration, whose comments and results count too. */
  readonly copies: readonly string[]
  /** The latest. */
  readonly result: Result | undefined
  /** The latest under each other version of the spec, oldest first. */
  readonly earlierResults: readonly Result[]
}

export function resultOf(verdict: Verdict, spec: Spec): Result {
  const firstFailure = verdict.tests.find(({ status }) => status === 'fail')?.name
  return { format: RESULT_FORMAT, ...scoreOf(verdict), firstFailure, specHash: specHash(spec) }
}

/** As a user would type it: `2`, or `example/2`. */
export function iterationName({ author, number }: Pick<Iteration, 'author' | 'number'>): string {
  return author === ME ? String(number) : `${author}/${number}`
}

/** Starts the id of an iteration that came without one. */
export const DERIVED_ID = 'code-'

/** Such an id is made from the code, so two people can have the same one, and it identifies nobody. */
export const hasDerivedId = ({ id = DERIVED_ID }: { readonly id?: string }): boolean =>
  id.startsWith(DERIVED_ID)

export function isTrusted({ author, origin }: Iteration): boolean {
  return author === ME && origin?.foreign !== true
}

const RESERVED = new Set([RECORD_FILE, 'result.json', SPEC_FOLDER, COMMENTS_FOLDER])

/** Where a code file lies inside its iteration's folder. */
export function storedName(name: string): string {
  const isReserved = RESERVED.has(name.split('/')[0]?.toLowerCase() ?? '')
  return isReserved ? `_code_/${name}` : name.replace(/(?<=^|\/)\.\.(?=\/)/g, '_parent_')
}
