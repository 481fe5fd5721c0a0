// Tests load code as CommonJS, as Exercism's do. The compiler would blame its `module` option.
import ts from 'typescript'
import { diagnosticAt } from './diagnostic'
import type { Diagnostic } from './report'
import { findAll } from './syntax'

const REASON = 'which only an ES module can have. The tests load this file as CommonJS.'

const isImportMeta = (node: ts.Node): boolean =>
  ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword

function isTopLevelAwait(node: ts.Node): boolean {
  const isAwait =
    ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier !== undefined)
  return (
    isAwait &&
    ts.findAncestor(node, (each) => ts.isFunctionLike(each) || ts.isClassLike(each)) === undefined
  )
}

export function moduleSyntaxIn(source: ts.SourceFile): Diagnostic | undefined {
  if (!/\bawait\b|\bmeta\b/.test(source.text)) return undefined
  const [node] = findAll(
    source,
    (each): each is ts.Node => isImportMeta(each) || isTopLevelAwait(each),
  )
  if (node === undefined) return undefined
  const message = isImportMeta(node)
    ? `uses \`import.meta\`, ${REASON}\nUse \`__dirname\` or \`__filename\`, or take the line out.`
    : `uses \`await\` outside a function, ${REASON}\nMove it into an \`async\` function.`
  return diagnosticAt(source, node.getStart(), message)
}
