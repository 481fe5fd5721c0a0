import type ts from 'typescript'
import { fingerprint } from '../../base/hash'
import { type Assertion, assertionsIn, explainUnusedExpectation } from './assertions'
import { diagnosticAt, diagnosticOf } from './diagnostic'
import { isInJob } from './program'
import type { Diagnostic } from './report'
import { withoutBodies } from './without-bodies'

const UNUSED_EXPECT_ERROR = 2578
const MAX_CLEAN_VIEWS = 100

function specErrors(program: ts.Program, source: ts.SourceFile): Diagnostic[] {
  const diagnostics = program.getSemanticDiagnostics(source)
  const assertions = assertionsIn(source, program.getTypeChecker())
  // A subject that does not compile is `any` too, but then its own error is the one to show.
  const compiles = ({ start, end }: Assertion): boolean =>
    !diagnostics.some((each) => start <= (each.start ?? 0) && (each.start ?? 0) < end)
  // One that rests on `any` fails by our rule alone, so it has no code.
  const failed = new Map<Assertion, number | undefined>(
    assertions.filter((each) => each.restsOnAny && compiles(each)).map((each) => [each, undefined]),
  )
  const errors: Diagnostic[] = []
  for (const diagnostic of diagnostics) {
    const { start = 0, length = 0, code } = diagnostic
    const assertion = assertions.find(({ owns }) => owns(start))
    if (code === UNUSED_EXPECT_ERROR) {
      const message = explainUnusedExpectation(source.text.slice(start, start + length))
      const nextLine = /\S|$/.exec(source.text.slice(start + length))?.index ?? 0
      errors.push({ ...diagnosticAt(source, start + length + nextLine, message), code })
    } else if (assertion !== undefined) failed.set(assertion, code)
    else errors.push(diagnosticOf(source, diagnostic, true))
  }
  for (const [{ start, explain }, code] of failed)
    errors.push({ ...diagnosticAt(source, start, explain()), code })
  return errors.sort((a, b) => a.line - b.line)
}

/** What the spec could see in the latest checks that found no error in it. */
const cleanViews: string[] = []

/** Checking the spec takes most of the time, and most edits change only the inside of a function. */
export function errorsInSpecs(program: ts.Program, specs: readonly ts.SourceFile[]): Diagnostic[] {
  const view = fingerprint(
    program.getSourceFiles().map((source) => {
      if (!isInJob(source.fileName)) return source.fileName
      return [source.fileName, specs.includes(source) ? source.text : withoutBodies(source)]
    }),
  )
  if (cleanViews.includes(view)) return []
  const errors = specs.flatMap((spec) => specErrors(program, spec))
  if (errors.length === 0 && cleanViews.push(view) > MAX_CLEAN_VIEWS) cleanViews.shift()
  return errors
}
