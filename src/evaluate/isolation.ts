// Starting a process takes longer than several verdicts, so confined solutions share one. Code
// that names anything outside its sandbox could change that process, and gets one of its own.
import vm from 'node:vm'
import { isRelative, JEST_LOOKALIKES, PROVIDED_PACKAGES } from '../runner/imports'
import type { LocatedCode, Spec } from '../runner/job'
import { identifiersIn, importsIn, withoutComments } from '../workspace/lexer'

/** Jest's module scope, and the ways from a value to its class, to the global object or to new code. */
const WAYS_OUT = [
  ...['require', 'module', 'jest', 'arguments', 'globalThis', 'eval', 'Function', 'WebAssembly'],
  ...['__proto__', 'getPrototypeOf', 'setPrototypeOf', 'prepareStackTrace', 'FinalizationRegistry'],
  // The language has these, but every sandbox gets the same two.
  ...['ArrayBuffer', 'Uint8Array'],
]

/** Each sandbox has its own. */
const HARMLESS = ['structuredClone']

let names: ReadonlySet<string> | undefined

/** What Node.js adds to the language, such as `process` and `Buffer`, is shared by all sandboxes. */
function sharedNames(): ReadonlySet<string> {
  const builtIn = vm.runInNewContext('Object.getOwnPropertyNames(globalThis)') as string[]
  const added = Object.getOwnPropertyNames(globalThis).filter(
    (name) => !builtIn.includes(name) && !HARMLESS.includes(name),
  )
  return new Set([...WAYS_OUT, ...added])
}

const isInSandbox = (specifier: string): boolean =>
  isRelative(specifier) || [...PROVIDED_PACKAGES, ...JEST_LOOKALIKES].includes(specifier)

function reachesOut(text: string): boolean {
  const shared = (names ??= sharedNames())
  return (
    !importsIn(text).every(isInSandbox) ||
    // A backslash in a name could spell any of them.
    identifiersIn(text).some((name) => shared.has(name) || name.includes('\\')) ||
    /\bimport \(|(\. |['"`])constructor\b/.test(withoutComments(text))
  )
}

export function needsOwnProcess(code: LocatedCode, spec: Spec): boolean {
  const files = { ...(spec.dialect === 'track' ? {} : spec.files), ...code.files }
  return Object.entries(files).some(([name, text]) => !name.endsWith('.json') && reachesOut(text))
}
