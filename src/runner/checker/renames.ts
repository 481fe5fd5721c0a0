// An old solution may have a name that the exercise has since changed.
import ts from 'typescript'
import { type Notice, notice } from '../../base/notice'
import type { Rename } from '../../track/metadata'
import type { Exports } from './exports'
import { findAll } from './syntax'

const isMember = (node: ts.Node): node is ts.NamedDeclaration =>
  ts.isClassElement(node) ||
  ts.isObjectLiteralElement(node) ||
  (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent))

export function renamesIn(
  renamed: readonly Rename[],
  sources: readonly ts.SourceFile[],
  specs: readonly ts.SourceFile[],
  { exported, defaultName, named }: Exports,
): Notice[] {
  if (renamed.length === 0) return []
  const members = sources
    .flatMap((source) => findAll(source, isMember))
    .map(({ name }) => name?.getText())
  const has = (name: string): boolean => [...exported, defaultName, ...members].includes(name)
  const lacks = (name: string): boolean =>
    named.includes(name) ? ![...exported, defaultName].includes(name) : !has(name)
  // An old spec that came with the solution still asks for the old name.
  const isUsed = (name: string): boolean =>
    specs.some((spec) => findAll(spec, ts.isIdentifier).some(({ text }) => text === name))
  return renamed
    .filter(({ from, to }) => has(from) && lacks(to) && isUsed(to))
    .map(({ from, to, fix = 'Rename it.' }) =>
      notice(
        'renamed',
        `This solution has \`${from}\`, which fitted an older version of the exercise. The spec now uses \`${to}\`. ${fix}`,
      ),
    )
}
