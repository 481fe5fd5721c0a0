import type { Entry } from './assignment'

const DEFAULT_EXPORT = /^export\s+default\s+(?:(?:abstract\s+)?class\s+|function\s+)?(\w+)/m

/**
 * Exercism's specs asked for default exports until 2021. So that such a solution can be judged by
 * `specText`, which imports the same thing by name, this copy of it exports both.
 */
export function withNamedExport(entry: Entry, specText: string): Entry {
  const { candidate } = entry
  const code = candidate.files[candidate.entry] ?? ''
  const name = DEFAULT_EXPORT.exec(code)?.[1]
  if (name === undefined || entry.spec.dialect !== 'exercism') return entry
  const isWanted = new RegExp(`import\\s*\\{[^}]*\\b${name}\\b[^}]*\\}\\s*from\\s*'\\./`)
  const isThere = new RegExp(`export\\s+(\\{[^}]*|(class|function|const|let)\\s+)\\b${name}\\b`)
  if (!isWanted.test(specText) || isThere.test(code)) return entry
  const addition = `export { ${name} } // Added for this comparison: the spec imports it by name.`
  const files = { ...candidate.files, [candidate.entry]: `${code.trimEnd()}\n\n${addition}\n` }
  return { ...entry, candidate: { ...candidate, files } }
}
