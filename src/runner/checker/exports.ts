import ts from 'typescript'
import { listed } from '../../base/words'
import { importTargets, isRelative } from '../imports'
import type { ExportFault } from './report'

interface Wanted {
  readonly named: readonly string[]
  /** What the spec calls the default export, if it imports one. */
  readonly byDefault: string | undefined
}

function wantedBy(specs: ReadonlyMap<string, ts.SourceFile>, solution: string): Wanted {
  const clauses = [...specs].flatMap(([file, source]) =>
    source.statements
      .filter(ts.isImportDeclaration)
      .flatMap(({ moduleSpecifier, importClause }) => {
        const { text } = moduleSpecifier as ts.StringLiteral
        const isSolution = isRelative(text) && importTargets(file, text).includes(solution)
        return isSolution && importClause ? [importClause] : []
      }),
  )
  return {
    byDefault: clauses.find((clause) => clause.name)?.name?.text,
    named: clauses.flatMap(({ namedBindings }) =>
      namedBindings && ts.isNamedImports(namedBindings)
        ? namedBindings.elements.map(({ propertyName, name }) => (propertyName ?? name).text)
        : [],
    ),
  }
}

/** How the solution declares a name: `class Clock`. */
function declarationOf(source: ts.SourceFile, name: string): string | undefined {
  const keywords = 'class|function\\*?|const|let|type|interface|enum'
  const pattern = `^(?:export\\s+)?(?:default\\s+)?((?:async )?(?:${keywords})\\s+${name.replaceAll('$', '\\$')})\\b`
  return new RegExp(pattern, 'm').exec(source.text)?.[1]
}

/** The name under which the default export is declared, if it has one. */
function defaultNameOf(
  checker: ts.TypeChecker,
  exported: readonly ts.Symbol[],
): string | undefined {
  const symbol = exported.find(({ name }) => name === 'default')
  const target =
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const name = ts.getNameOfDeclaration(target?.declarations?.[0])
  return name && ts.isIdentifier(name) ? name.text : undefined
}

export interface Exports extends Wanted {
  readonly exported: readonly string[]
  readonly defaultName: string | undefined
}

/** What the solution exports, and what the spec imports from it. */
export function exportsOf(
  checker: ts.TypeChecker,
  solution: { readonly name: string; readonly source: ts.SourceFile },
  specs: ReadonlyMap<string, ts.SourceFile>,
): Exports {
  const module = checker.getSymbolAtLocation(solution.source)
  const symbols = module ? checker.getExportsOfModule(module) : []
  return {
    ...wantedBy(specs, solution.name),
    exported: symbols.map(({ name }) => name),
    defaultName: defaultNameOf(checker, symbols),
  }
}

function missingName(
  source: ts.SourceFile,
  name: string,
  { exported, defaultName }: Exports,
): string {
  const declaration = declarationOf(source, name)
  if (defaultName === name) {
    const fix = declaration
      ? `Write \`export ${declaration}\`.`
      : `Export it under the name ${name}.`
    return `exports ${name} as its default, but the spec imports it by name.\n${fix}`
  }
  if (declaration)
    return `declares ${name} but does not export it.\nWrite \`export ${declaration}\`.`
  const shown = exported.map((each) =>
    each !== 'default'
      ? each
      : defaultName
        ? `${defaultName} (as its default)`
        : 'a default with no name',
  )
  const others = shown.length === 0 ? 'nothing' : `only ${listed(shown)}`
  return `does not export ${name}, which the spec imports. It exports ${others}.\nWrite ${name}, with \`export\` in front.`
}

function missingDefault(source: ts.SourceFile, name: string): string {
  // The spec may call the default export anything, so the solution need not have that name.
  const fix = declarationOf(source, name)
    ? `Add \`export default ${name}\` at the end.`
    : `Write \`export default\` in front of what the spec calls ${name}.`
  return `has no default export, but the spec imports ${name} as the default.\n${fix}`
}

export function exportFaultOf(source: ts.SourceFile, exports: Exports): ExportFault | undefined {
  // With `export =` or `module.exports`, only running it can tell.
  if (/^\s*(export\s*=|module\.exports\b)/m.test(source.text)) return undefined
  const { named, byDefault, exported } = exports
  const missing = named.find((name) => !exported.includes(name))
  if (missing !== undefined) return { predicate: missingName(source, missing, exports) }
  if (byDefault === undefined || exported.includes('default')) return undefined
  return { predicate: missingDefault(source, byDefault) }
}
