import path from 'node:path'

/** The packages that specs and solutions may import, besides Node's own modules. */
export const PROVIDED_PACKAGES: readonly string[] = [
  'fast-check',
  'expect-type',
  '@jest/globals',
  'expect',
]

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier)
}

/** The files that `from` could mean by a relative import, the likeliest first. */
export function importTargets(from: string, specifier: string): string[] {
  const target = path.posix.join(path.posix.dirname(from), specifier).replace(/\/$/, '')
  // ES modules name a TypeScript file by the JavaScript that it would become.
  if (/\.[cm]?js$/.test(target)) return [target.replace(/js$/, 'ts'), target]
  if (/\.([cm]?ts|json)$/.test(target)) return [target]
  return ['.ts', '.d.ts', '.js', '.json', '/index.ts', '/index.js'].map((suffix) =>
    path.posix.normalize(target + suffix),
  )
}

/**
 * The relative imports in a file. A pattern, because loading a parser would double the time of a
 * command; a match in a comment costs only a look for a file.
 */
export function relativeImports(text: string): string[] {
  const imports = text.matchAll(
    /\b(?:from|import|require)\s*(?:\(\s*)?['"](\.\.?(?:\/[^'"\n]*)?)['"]/g,
  )
  return Array.from(imports, ([, specifier = '']) => specifier)
}
