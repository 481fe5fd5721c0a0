// Changes to code that leave its design as it is.
import ts from 'typescript'

const { factory, SyntaxKind } = ts
const parse = (code: string) => ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest, true)

/** Also drops the comments, and lays the code out anew. */
function rewrite(code: string, change: (node: ts.Node) => ts.Node): string {
  const visit = (node: ts.Node): ts.Node => change(ts.visitEachChild(node, visit, undefined))
  return ts.createPrinter({ removeComments: true }).printFile(visit(parse(code)) as ts.SourceFile)
}

function namesWhere(code: string, test: (node: ts.Node) => boolean): string[] {
  const names = new Set<string>()
  rewrite(code, (node) => {
    const { name } = node as ts.NamedDeclaration
    if (name && ts.isMemberName(name) && test(node)) names.add(name.text)
    return node
  })
  return [...names]
}

const isBuiltIn = (name: string) =>
  [[], '', new Map(), new Set()].some((each) => name in Object(each))

function renamed(code: string): string {
  const names = namesWhere(
    code,
    (node) => !ts.isPropertyAccessExpression(node) && !ts.isPropertyAssignment(node),
  )
  return rewrite(code, (node) => {
    if (!ts.isMemberName(node) || !names.includes(node.text) || isBuiltIn(node.text)) return node
    const name = `zz${names.length - names.indexOf(node.text)}`
    return ts.isIdentifier(node)
      ? factory.createIdentifier(name)
      : factory.createPrivateIdentifier(`#${name}`)
  })
}

function reordered(code: string): string {
  return rewrite(code, (node) => {
    if (ts.isSourceFile(node)) return factory.updateSourceFile(node, node.statements.toReversed())
    if (!ts.isClassDeclaration(node)) return node
    const { modifiers, name, typeParameters, heritageClauses, members } = node
    return factory.createClassDeclaration(
      modifiers,
      name,
      typeParameters,
      heritageClauses,
      members.toReversed(),
    )
  })
}

function withArrows(code: string): string {
  return rewrite(code, (node) => {
    if (!ts.isFunctionDeclaration(node) && !ts.isMethodDeclaration(node)) return node
    const { modifiers, name, typeParameters, parameters, type, body, asteriskToken } = node
    if (!body || !name || asteriskToken) return node
    const [only, more] = body.statements
    const short = only && !more && ts.isReturnStatement(only) ? only.expression : undefined
    const arrow = factory.createArrowFunction(
      undefined,
      typeParameters,
      parameters,
      type,
      undefined,
      short ?? body,
    )
    if (ts.isMethodDeclaration(node))
      return factory.createPropertyDeclaration(modifiers, name, undefined, undefined, arrow)
    const declaration = factory.createVariableDeclaration(
      name as ts.Identifier,
      undefined,
      undefined,
      arrow,
    )
    return factory.createVariableStatement(
      modifiers,
      factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
    )
  })
}

/** `#x` becomes `private x`, and `private x` becomes `#x`. */
function withOtherPrivacy(code: string): string {
  if (/#\w/.test(code))
    return code.replace(/^( +)(?=(readonly )?#)/gm, '$1private ').replace(/#(?=\w)/g, '')
  const isPrivateField = (node: ts.Node) =>
    ts.isPropertyDeclaration(node) &&
    node.modifiers?.some(({ kind }) => kind === SyntaxKind.PrivateKeyword) === true
  return namesWhere(code, isPrivateField).reduce(
    (text, name) =>
      text
        .replace(new RegExp(`private ((?:static |readonly )*)${name}\\b`), `$1#${name}`)
        .replace(new RegExp(`\\.${name}\\b`, 'g'), `.#${name}`),
    code,
  )
}

const commented = (code: string) =>
  `// new Date(), a Map, while (true)\n${code.replaceAll('\n', ' /* x & 1 */\n')}`

export const DISGUISES = { renamed, reordered, withArrows, withOtherPrivacy, commented }
