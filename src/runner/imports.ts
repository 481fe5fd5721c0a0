import path from 'node:path'

/** The packages that specs and solutions may import, besides Node's own modules. */
export const PROVIDED_PACKAGES: readonly string[] = [
  'fast-check',
  'expect-type',
  '@jest/globals',
  'expect',
]

/** Other test frameworks with Jest's interface. A spec that imports one gets Jest. */
export const JEST_LOOKALIKES: readonly string[] = ['bun:test', 'vitest']

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier)
}

/** `lodash/chunk` is in the package `lodash`. */
export function packageName(specifier: string): string {
  return /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier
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
