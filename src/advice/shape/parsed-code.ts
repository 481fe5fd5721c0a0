import ts from 'typescript'
import { findAll } from '../../runner/checker/syntax'
import { importTargets } from '../../runner/imports'
import { type Code, isTestFile } from '../../runner/job'
import { SMALL_LIBRARY } from './library'

const LIBRARY = 'library.d.ts'
const ENTRY = '0.ts'
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noLib: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
}

const parse = (name: string, text: string): ts.SourceFile =>
  ts.createSourceFile(name, text, ts.ScriptTarget.ES2022, true, ts.ScriptKind.TS)
const library = parse(LIBRARY, SMALL_LIBRARY)

/** The entry and what it imports. Files go by number, so that any name is read as TypeScript. */
function programOf({ entry, files }: Code): ts.Program {
  const helpers = Object.keys(files).filter(
    (name) => /\.[cm]?[jt]s$/.test(name) && !isTestFile(name),
  )
  const names = [...new Set([entry, ...helpers])]
  const nameOf = (file: string): string => names[Number.parseInt(file)] ?? ''
  return ts.createProgram([LIBRARY, ENTRY], OPTIONS, {
    getSourceFile: (file) => (file === LIBRARY ? library : parse(file, files[nameOf(file)] ?? '')),
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => {
        const target = importTargets(nameOf(importer), text).find((name) => names.includes(name))
        if (target === undefined) return { resolvedModule: undefined }
        const resolvedFileName = `${names.indexOf(target)}.ts`
        return { resolvedModule: { resolvedFileName, extension: ts.Extension.Ts } }
      }),
    resolveTypeReferenceDirectiveReferences: (references) =>
      references.map(() => ({ resolvedTypeReferenceDirective: undefined })),
    fileExists: () => false,
    readFile: () => undefined,
    writeFile: () => {},
    getDefaultLibFileName: () => LIBRARY,
    getCurrentDirectory: () => '',
    getCanonicalFileName: (file) => file,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  })
}

type Guard<Found extends ts.Node> = (node: ts.Node) => node is Found

/** A candidate's code, in which names are only links to what they stand for. */
export class ParsedCode {
  readonly checker: ts.TypeChecker
  readonly nodes: readonly ts.Node[]
  /** The declarations of what the entry exports. */
  readonly exported: ReadonlySet<ts.Node | undefined>
  /** The standard library's functions, methods, classes and types, with where each is used. */
  readonly builtIns = new Map<string, ts.Node[]>()

  constructor(code: Code) {
    const program = programOf(code)
    this.checker = program.getTypeChecker()
    this.nodes = program
      .getSourceFiles()
      .filter((file) => file !== library)
      .flatMap((file) => findAll(file, (_node): _node is ts.Node => true))
    const entry = program.getSourceFile(ENTRY)
    const module = entry && this.checker.getSymbolAtLocation(entry)
    const exports = module ? this.checker.getExportsOfModule(module) : []
    this.exported = new Set(exports.map((symbol) => this.originOf(symbol)))
    for (const node of this.nodes) {
      const name = this.builtInAt(node)
      if (name === undefined) continue
      if (!this.builtIns.has(name)) this.builtIns.set(name, [])
      this.builtIns.get(name)?.push(node)
    }
  }

  all<Found extends ts.Node>(is: Guard<Found>): Found[] {
    return this.nodes.filter(is)
  }

  has<Found extends ts.Node>(
    is: Guard<Found>,
    test: (node: Found) => unknown = () => true,
  ): boolean {
    return this.nodes.some((node) => is(node) && Boolean(test(node)))
  }

  uses(...names: readonly string[]): boolean {
    return names.some((name) => this.builtIns.has(name))
  }

  /** Where the candidate declares what a name stands for, if it does. */
  declarationOf(name: ts.Node): ts.Declaration | undefined {
    const symbol = this.checker.getSymbolAtLocation(name)
    return symbol && this.originOf(symbol)
  }

  private originOf(symbol: ts.Symbol): ts.Declaration | undefined {
    const isAlias = (symbol.flags & ts.SymbolFlags.Alias) !== 0
    const { declarations = [] } = isAlias ? this.checker.getAliasedSymbol(symbol) : symbol
    // The last, because a function's overloads come before its body.
    const declaration = declarations.at(-1)
    return isOwn(declaration) ? declaration : undefined
  }

  private builtInAt(node: ts.Node): string | undefined {
    const isCall = ts.isCallExpression(node) || ts.isNewExpression(node)
    const used = isCall ? node.expression : ts.isTypeReferenceNode(node) && node.typeName
    if (!used) return undefined
    const name = ts.isPropertyAccessExpression(used) ? used.name : used
    if (!ts.isIdentifier(name) || name.text === 'const') return undefined
    return this.declarationOf(used) === undefined ? name.text : undefined
  }
}

export function isOwn(node: ts.Node | undefined): boolean {
  return node !== undefined && node.getSourceFile() !== library
}
