// Prepares a few lines for `reprise try`: checks them, and makes them report each value.
import ts from 'typescript'
import { cut } from '../../base/words'
import { located } from './diagnostic'
import { createProgram, pathOf } from './program'
import type { Diagnostic, Shown, SnippetReport, SnippetRequest } from './report'
import { findAll, lineAt } from './syntax'
import { transpile } from './transpile'

/** `await` outside a function. A snippet runs inside one. */
const TOP_LEVEL_AWAIT = [1375, 1378, 1431, 1432]
const MAX_TYPE_LENGTH = 1000

const parse = (text: string): ts.SourceFile =>
  ts.createSourceFile('input.ts', text, ts.ScriptTarget.Latest, true)

/** As in a browser's console, `{ a: 1 }` is an object and not a block. */
function asStatements(input: string): string {
  const [only, another] = parse(input).statements
  const looksLikeObject =
    only && !another && ts.isBlock(only) && /^\s*\{\s*(\.\.\.|\}|[\w'"]+\s*[:,}])/.test(input)
  return looksLikeObject ? `(${input}\n)` : input
}

function namesIn(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name]
  return name.elements.flatMap((each) => (ts.isBindingElement(each) ? namesIn(each.name) : []))
}

/** The parts of a statement that have a value or a type to show. */
function subjectsOf(statement: ts.Statement): ts.Node[] {
  if (ts.isExpressionStatement(statement)) return [statement.expression]
  if (ts.isTypeAliasDeclaration(statement)) return statement.typeParameters ? [] : [statement.name]
  if (!ts.isVariableStatement(statement)) return []
  const declared = statement.declarationList.declarations.filter(({ initializer }) => initializer)
  return declared.flatMap(({ name }) => namesIn(name))
}

/** A throw in one expression does not stop the lines after it. playground/worker.ts has `__try`. */
function reporting(statement: ts.Statement, subjects: readonly ts.Node[]): string {
  const show = (node: ts.Node): string =>
    `await __try.show(${subjects.indexOf(node)}, (${node.getText()}))`
  if (ts.isExpressionStatement(statement)) {
    const index = subjects.indexOf(statement.expression)
    return `try { ${show(statement.expression)} } catch (error) { __try.threw(error, ${index}) }`
  }
  const shown = ts.isVariableStatement(statement) ? subjectsOf(statement).map(show) : []
  return [statement.getText(), ...shown].join(';\n')
}

function shownOf(node: ts.Node, checker: ts.TypeChecker, firstLine: number): Shown {
  const { NoTruncation, InTypeAlias, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags
  const isType = ts.isTypeAliasDeclaration(node.parent)
  const format = NoTruncation | UseSingleQuotesForStringLiteralType | (isType ? InTypeAlias : 0)
  const type = checker.typeToString(checker.getTypeAtLocation(node), undefined, format)
  return {
    kind: isType ? 'type' : ts.isExpressionStatement(node.parent) ? 'expression' : 'variable',
    line: lineAt(node.getSourceFile(), node.getStart()) - firstLine + 1,
    code: node.getText(),
    type: cut(type.replaceAll('; }', ' }'), MAX_TYPE_LENGTH),
  }
}

/** Each input is a block inside the one before it, so it can declare a name again. */
function surroundingsOf({ code, earlier }: SnippetRequest): { before: string; after: string } {
  if (earlier === undefined) return { before: '', after: '\nexport {}' }
  const opened = earlier.map((input) => `${asStatements(input)}\n;{`).join('')
  return {
    before: `${code.files[code.entry]}\nexport {}\nasync function __input() {${opened}\n`,
    after: `\n${'}'.repeat(earlier.length + 1)}`,
  }
}

export function prepareSnippet(request: SnippetRequest): SnippetReport {
  const { code, earlier } = request
  const input = earlier ? asStatements(request.input) : request.input
  const { before, after } = surroundingsOf(request)
  const programOf = (text: string): { program: ts.Program; source: ts.SourceFile } => {
    const name = '__input.ts'
    const files = { ...code.files, [name]: text }
    const program = createProgram({ files, roots: [name], dialect: 'track', withNodeTypes: true })
    return { program, source: program.getSourceFile(pathOf(name)) as ts.SourceFile }
  }

  const alone = programOf(input)
  const [syntaxError] = alone.program.getSyntacticDiagnostics(alone.source)
  if (syntaxError !== undefined) {
    const isIncomplete = syntaxError.start >= input.trimEnd().length
    return { errors: [located(syntaxError)], shown: [], isIncomplete }
  }

  const { program, source } = programOf(before + input + after)
  const firstLine = before.split('\n').length
  const isInInput = (position = -1): boolean =>
    before.length <= position && position < before.length + input.length
  const errors = program
    .getSemanticDiagnostics(source)
    .filter(({ start, code }) => isInInput(start) && !TOP_LEVEL_AWAIT.includes(code))
    .map(located)
    .map((error): Diagnostic => ({ ...error, line: error.line - firstLine + 1 }))
  const home = findAll(source, ts.isBlock).findLast(
    (block) => block.getStart() < before.length && block.end > before.length,
  )
  const statements = (home ?? source).statements.filter((each) => isInInput(each.getStart()))
  const subjects = statements.flatMap(subjectsOf)
  const body = statements.map((statement) => reporting(statement, subjects)).join(';\n')
  return {
    errors,
    shown: subjects.map((node) => shownOf(node, program.getTypeChecker(), firstLine)),
    script: transpile({ input: `${body};\nexport {}` }).input,
  }
}
