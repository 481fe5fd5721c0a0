// Parses a candidate, and runs ESLint on it.
import { Linter } from 'eslint/universal'
import type ts from 'typescript'
import { cut } from '../base/words'
import { createProgram, pathOf } from '../runner/checker/program'
import type { Code } from '../runner/job'
import type { Check } from './check'
import { loadThrough } from './libraries'

/** One of the candidate's files, under the name that its author gave it. */
export interface ParsedFile {
  readonly name: string
  readonly tree: ts.SourceFile
}

const MAX_LINE_LENGTH = 300
const USES_NODE = /['"]node:|\b(Buffer|process|AbortController|AbortSignal|TextEncoder)\b/

const parser = loadThrough<{ parseForESLint(text: string, options: object): unknown }>(
  'typescript-eslint',
  '@typescript-eslint/parser',
)
const linter = new Linter()
const isTypeScript = (name: string): boolean => /(?<!\.d)\.[cm]?ts$/.test(name)

/** The entry and what it imports, which leaves out the learner's own tests. */
export function compile({ entry, files }: Code): {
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

export function textOfLine({ tree }: ParsedFile, line: number): string {
  const starts = tree.getLineStarts()
  return cut(tree.text.slice(starts[line - 1], starts[line]).trimEnd(), MAX_LINE_LENGTH)
}

/** Runs ESLint on one file, and returns its complaint if it could not parse it. */
export function runEslint(
  program: ts.Program,
  { name, tree }: ParsedFile,
  checks: readonly Pick<Check, 'rulesFor'>[],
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
