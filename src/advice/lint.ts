import ts from 'typescript'
import { cut, firstLine } from '../base/words'
import type { Code } from '../runner/job'
import { type Advice, byImportance, SYNTAX_ERROR } from './advice'
import { type Check, checkFor } from './check'
import { compile, type ParsedFile, runEslint, textOfLine } from './parsed-files'
import type { Setting } from './settings'

const MAX_ADVICE_PER_RULE = 50

function adviceIn(parsed: ParsedFile, said: Omit<Advice, 'file' | 'code'>): Advice {
  return { ...said, file: parsed.name, code: textOfLine(parsed, said.line) }
}

function syntaxError(parsed: ParsedFile, line: number, column: number, complaint: string): Advice {
  const reason = cut(firstLine(complaint), 200).replace(/\.$/, '')
  const message =
    `TypeScript cannot read the code here: ${reason}. The slip is often a little earlier, ` +
    'such as a bracket or a quote left open. Other advice has to wait until it is mended.'
  return adviceIn(parsed, {
    rule: SYNTAX_ERROR,
    grade: 'essential',
    kind: 'general',
    line,
    column,
    message,
  })
}

function firstSyntaxError(program: ts.Program, parsed: ParsedFile): Advice | undefined {
  const [error] = program.getSyntacticDiagnostics(parsed.tree)
  if (error === undefined) return undefined
  const { line, character } = parsed.tree.getLineAndCharacterOfPosition(error.start)
  const complaint = ts.flattenDiagnosticMessageText(error.messageText, '\n')
  return syntaxError(parsed, line + 1, character + 1, complaint)
}

/** In the order of the code, and one to a line. */
function adviceOf(check: Check, parsedFiles: readonly ParsedFile[]): Advice[] {
  const { id: rule, grade, kind, finding } = check.setting
  const notes = check.notes().toSorted((a, b) => a.line - b.line || a.column - b.column)
  return parsedFiles.flatMap((parsed) =>
    notes
      .filter(({ file }) => file === parsed.name)
      .filter(({ line }, index, all) => line !== all[index - 1]?.line)
      .slice(0, MAX_ADVICE_PER_RULE)
      .map((note) => adviceIn(parsed, { rule, grade, kind, ...note, finding })),
  )
}

/** Within a grade, an earlier setting matters more. */
export function lint(code: Code, settings: readonly Setting[]): Advice[] {
  const { program, parsedFiles } = compile(code)
  const broken = parsedFiles.map((parsed) => firstSyntaxError(program, parsed)).find(Boolean)
  if (broken !== undefined) return [broken]

  const checks = settings.map(checkFor)
  for (const parsed of parsedFiles) {
    const fatal = runEslint(program, parsed, checks)
    if (fatal === undefined) continue
    const complaint = fatal.message.replace(/^Parsing error: /, '')
    if (complaint.includes('call stack')) throw new RangeError(complaint)
    return [syntaxError(parsed, fatal.line || 1, fatal.column || 1, complaint)]
  }
  return checks.flatMap((check) => adviceOf(check, parsedFiles)).sort(byImportance)
}
