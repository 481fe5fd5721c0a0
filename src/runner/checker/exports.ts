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

function missingName(source: ts.SourceFile, name: string, exported: readonly string[]): string {
  const declaration = declarationOf(source, name)
  const fix = declaration ? `Write \`export ${declaration}\`.` : `Export it under the name ${name}.`
  const isTheDefault = new RegExp(
    `export\\s+default\\s+(\\w+\\s+){0,2}${name.replaceAll('$', '\\$')}\\b`,
  )
  if (exported.includes('default') && (exported.length === 1 || isTheDefault.test(source.text))) {
    return `exports ${name} as its default, but the spec imports it by name.\n${fix}`
  }
  if (declaration) return `declares ${name} but does not export it.\n${fix}`
  const others = exported.length === 0 ? 'nothing' : `only ${listed(exported)}`
  return `does not export ${name}, which the spec imports. It exports ${others}.\nWrite ${name}, with \`export\` in front.`
}

export function exportFaultOf(
  checker: ts.TypeChecker,
  solution: { readonly name: string; readonly source: ts.SourceFile },
  specs: ReadonlyMap<string, ts.SourceFile>,
): ExportFault | undefined {
  const module = checker.getSymbolAtLocation(solution.source)
  // With `export =` or `module.exports`, only running it can tell.
  if (/^\s*(export\s*=|module\.exports\b)/m.test(solution.source.text)) return undefined
  const exported = module ? checker.getExportsOfModule(module).map(({ name }) => name) : []
  const { named, byDefault } = wantedBy(specs, solution.name)

  const missing = named.find((name) => !exported.includes(name))
  if (missing !== undefined) return { predicate: missingName(solution.source, missing, exported) }
  if (byDefault === undefined || exported.includes('default')) return undefined
  return {
    predicate: `has no default export, but the spec imports ${byDefault} as the default.\nAdd \`export default ${byDefault}\` at the end.`,
  }
}
