import type ts from 'typescript'
import { type Assertion, assertionsIn, explainUnusedExpectation } from './assertions'
import { diagnosticAt, diagnosticOf } from './diagnostic'
import type { Diagnostic } from './report'

const UNUSED_EXPECT_ERROR = 2578

export function specErrors(program: ts.Program, source: ts.SourceFile): Diagnostic[] {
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
