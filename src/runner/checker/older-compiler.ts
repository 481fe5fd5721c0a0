// Reprise has one compiler, and a folder may pin an older one. These tell which errors are new since.
import ts from 'typescript'
import { type Notice, notice } from '../../base/notice'
import { isBefore } from '../../base/versions'
import { count, firstLine } from '../../base/words'
import type { Settings } from '../settings'
import { located, semanticErrors } from './diagnostic'
import { createProgram, type ProgramRequest } from './program'

/** The parts of `strict` that came later than `strict` itself. */
const STRICT_FLAGS = {
  strictFunctionTypes: '2.6',
  strictPropertyInitialization: '2.7',
  strictBindCallApply: '3.2',
  useUnknownInCatchVariables: '4.4',
  strictBuiltinIteratorReturn: '5.6',
}

interface NewCheck {
  readonly since: string
  readonly codes?: readonly number[]
  /** For a check that shares its code with older ones. */
  readonly message?: RegExp
}

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index)

const NEW_CHECKS: readonly NewCheck[] = [
  // Tuples have a length, and abstract properties a time at which they exist.
  { since: '2.7', message: /Source has \d+ element|Target requires \d+ element/ },
  { since: '2.7', codes: [2715] },
  { since: '3.2', codes: [1345, 2493] },
  // A type argument that cannot be inferred is `unknown`, and writing to `object[key]` is checked.
  { since: '3.5', message: /\bunknown\b|is not assignable to type 'never'/ },
  { since: '3.5', codes: [2862] },
  // A generator's result has a type.
  { since: '3.6', message: /Type 'void' is not assignable/ },
  { since: '3.7', codes: [2774] },
  { since: '3.9', codes: [2783] },
  { since: '4.0', codes: [2610, 2611, 2790] },
  { since: '4.1', codes: [2794] },
  { since: '4.2', codes: [7057] },
  { since: '4.3', codes: [2801] },
  // A type parameter may be `null` or `undefined`.
  { since: '4.8', message: /ype '[A-Z]\w*' is not assignable to (parameter of )?type '\{\}'/ },
  { since: '4.8', codes: [2839] },
  { since: '4.9', codes: [2845] },
  {
    since: '4.9',
    message: /Type '[A-Z]' is not assignable to type 'object'|in type 'RegExpMatchArray'/,
  },
  {
    since: '5.0',
    message: /^Operator '[<>]=?' cannot be applied to types .*'(\{\}|[^']* \| [^']*)'/,
  },
  { since: '5.2', codes: [1487] },
  { since: '5.3', codes: [2855] },
  // The text of a regular expression.
  { since: '5.5', codes: range(1499, 1538) },
  // A condition that is always true, false or nullish.
  { since: '5.6', codes: range(2869, 2873) },
  { since: '5.9', message: /ArrayBufferLike/ },
  { since: '6.0', codes: [1540, 2882] },
]

function isOlder({ typescript }: Settings): boolean {
  return typescript !== undefined && isBefore(typescript, ts.versionMajorMinor)
}

/** The settings as the pinned compiler would take them. The same object, if it knows them all. */
function asPinned(settings: Settings): Settings {
  const { typescript = ts.versionMajorMinor, flags } = settings
  const unknown = Object.entries(STRICT_FLAGS).filter(([, since]) => isBefore(typescript, since))
  if (unknown.length === 0) return settings
  return {
    ...settings,
    flags: { ...flags, ...Object.fromEntries(unknown.map(([name]) => [name, false])) },
  }
}

function isNewSince(version: string, { code, messageText }: ts.Diagnostic): boolean {
  const text = ts.flattenDiagnosticMessageText(messageText, '\n')
  return NEW_CHECKS.some(
    ({ since, codes, message }) =>
      isBefore(version, since) && (codes?.includes(code) ?? message?.test(text)),
  )
}

/** Leaves out the errors that the compiler which the folder pins does not have, and says so. */
export function underPinnedCompiler(
  errors: readonly ts.Diagnostic[],
  request: ProgramRequest,
): { errors: readonly ts.Diagnostic[]; notices: Notice[] } {
  const { settings = {}, roots } = request
  const { typescript = '' } = settings
  if (errors.length === 0 || !isOlder(settings)) return { errors, notices: [] }
  const pinned = asPinned(settings)
  const remaining =
    pinned === settings
      ? errors
      : semanticErrors(createProgram({ ...request, settings: pinned }), roots)
  const isSame = (a: ts.Diagnostic, b: ts.Diagnostic): boolean =>
    a.file?.fileName === b.file?.fileName && a.start === b.start
  const counts = (error: ts.Diagnostic): boolean =>
    remaining.some((each) => isSame(each, error) && !isNewSince(typescript, each))
  const [first, ...others] = errors.filter((error) => !counts(error)).map(located)
  if (first === undefined) return { errors, notices: [] }
  const message =
    `This folder asks for TypeScript ${typescript}, so ${count(others.length + 1, 'error')} from checks added since then ${others.length > 0 ? 'do' : 'does'} not count.\n` +
    `${first.file}:${first.line}: ${firstLine(first.message)}`
  return { errors: errors.filter(counts), notices: [notice('older-version', message)] }
}
