import { Linter } from 'eslint/universal'
import ts from 'typescript'
import type { SourceFiles } from '../base/source-text'
import { cut, firstLine } from '../base/words'
import { createProgram, pathOf } from '../runner/checker/program'
import { type Check, checkFor } from './check'
import { loadThrough } from './libraries'
import { GRADES, type Advice, SYNTAX_ERROR } from './advice'
import type { Setting } from './settings'

export interface AdviceRequest {
  readonly entry: string
  readonly files: SourceFiles
  /** Within a grade, an earlier one matters more. */
  readonly settings: readonly Setting[]
}

/** One of the candidate's files, under the name that its author gave it. */
interface ParsedFile {
  readonly name: string
  readonly tree: ts.SourceFile
}

const MAX_LINE_LENGTH = 300
const MAX_ADVICE_PER_RULE = 50
const USES_NODE = /['"]node:|\b(Buffer|process|AbortController|AbortSignal|TextEncoder)\b/

const parser = loadThrough<{ parseForESLint(text: string, options: object): unknown }>(
  'typescript-eslint',
  '@typescript-eslint/parser',
)
const linter = new Linter()
const isTypeScript = (name: string): boolean => /(?<!\.d)\.[cm]?ts$/.test(name)

/** The entry and what it imports, which leaves out the learner's own tests. */
function compile({ entry, files }: AdviceRequest): {
  program: ts.Program
  parsedFiles: ParsedFile[]
} {
  // The runner reads an entry file as TypeScript whatever it is called.
  const root = isTypeScript(entry) ? entry : `${entry}-entry.ts`
  const program = createProgram({
    files: { ...files, [root]: files[entry] ?? '' },
    roots: [root],
    dialect: 'track',
    withNodeTypes: Object.values(files).some((text) => USES_NODE.test(text)),
  })
  const helpers = Object.keys(files).filter((name) => name !== entry && isTypeScript(name))
  const parsedFiles = [entry, ...helpers].flatMap((name) => {
    const tree = program.getSourceFile(pathOf(name === entry ? root : name))
    return tree === undefined ? [] : [{ name, tree }]
  })
  return { program, parsedFiles }
}

function adviceIn({ name, tree }: ParsedFile, said: Omit<Advice, 'file' | 'code'>): Advice {
  const { rule, grade, line, column, message } = said
  const starts = tree.getLineStarts()
  const code = cut(tree.text.slice(starts[line - 1], starts[line]).trimEnd(), MAX_LINE_LENGTH)
  return { rule, grade, file: name, line, column, message, code }
}

function syntaxError(parsed: ParsedFile, line: number, column: number, complaint: string): Advice {
  const reason = cut(firstLine(complaint), 200).replace(/\.$/, '')
  const message =
    `TypeScript cannot read the code here: ${reason}. The slip is often a little earlier, ` +
    'such as a bracket or a quote left open. Other advice has to wait until it is mended.'
  return adviceIn(parsed, { rule: SYNTAX_ERROR, grade: 'essential', line, column, message })
}

function firstSyntaxError(program: ts.Program, parsed: ParsedFile): Advice | undefined {
  const [error] = program.getSyntacticDiagnostics(parsed.tree)
  if (error === undefined) return undefined
  const { line, character } = parsed.tree.getLineAndCharacterOfPosition(error.start)
  const complaint = ts.flattenDiagnosticMessageText(error.messageText, '\n')
  return syntaxError(parsed, line + 1, character + 1, complaint)
}

/** Runs ESLint on one file, and returns its complaint if it could not parse it. */
function runEslint(
  program: ts.Program,
  { name, tree }: ParsedFile,
  checks: readonly Check[],
): Linter.LintMessage | undefined {
  const parseForESLint = (text: string): unknown =>
    parser.parseForESLint(text, {
      filePath: tree.fileName,
      programs: [program],
      sourceType: 'module',
      tsconfigRootDir: process.cwd(),
    })
  const rules = checks.flatMap((check) => check.rulesFor({ name, text: tree.text, program }))
  const config = {
    languageOptions: { parser: { parseForESLint } },
    plugins: { advice: { rules: Object.fromEntries(rules.map(({ rule }, key) => [key, rule])) } },
    rules: Object.fromEntries(
      rules.map(({ options = [] }, key) => [`advice/${key}`, ['warn', ...options]]),
    ),
  } as unknown as Linter.Config
  return linter.verify(tree.text, config, { allowInlineConfig: false }).find(({ fatal }) => fatal)
}

/** In the order of the code, and one to a line. */
function adviceOf(check: Check, parsedFiles: readonly ParsedFile[]): Advice[] {
  const { id: rule, grade } = check.setting
  const notes = check.notes().toSorted((a, b) => a.line - b.line || a.column - b.column)
  return parsedFiles.flatMap((parsed) =>
    notes
      .filter(({ file }) => file === parsed.name)
      .filter(({ line }, index, all) => line !== all[index - 1]?.line)
      .slice(0, MAX_ADVICE_PER_RULE)
      .map((note) => adviceIn(parsed, { ...note, rule, grade })),
  )
}

export function lint(request: AdviceRequest): Advice[] {
  const { program, parsedFiles } = compile(request)
  const broken = parsedFiles.map((parsed) => firstSyntaxError(program, parsed)).find(Boolean)
  if (broken !== undefined) return [broken]

  const checks = request.settings.map(checkFor)
  for (const parsed of parsedFiles) {
    const fatal = runEslint(program, parsed, checks)
    if (fatal === undefined) continue
    const complaint = fatal.message.replace(/^Parsing error: /, '')
    if (complaint.includes('call stack')) throw new RangeError(complaint)
    return [syntaxError(parsed, fatal.line || 1, fatal.column || 1, complaint)]
  }
  return checks
    .flatMap((check) => adviceOf(check, parsedFiles))
    .sort((a, b) => GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade))
}
