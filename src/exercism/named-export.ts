import type { Target } from '../evaluate/target'
import type { Spec } from '../runner/job'

const DEFAULT_EXPORT = /^export\s+default\s+(?:(?:abstract\s+)?class\s+|function\s+)?(\w+)/m

/**
 * Exercism's specs asked for default exports until 2021. So that such a solution can be judged by
 * `spec`, which imports the same thing by name, this copy of it exports both.
 */
export function withNamedExport(target: Target, spec: Spec): Target {
  const { entry, files } = target.code
  const code = files[entry] ?? ''
  const name = DEFAULT_EXPORT.exec(code)?.[1]
  if (name === undefined) return target
  const isWanted = new RegExp(`import\\s*\\{[^}]*\\b${name}\\b[^}]*\\}\\s*from\\s*'\\./`)
  const isThere = new RegExp(`export\\s+(\\{[^}]*|(class|function|const|let)\\s+)\\b${name}\\b`)
  const specText = spec.testFiles.map((file) => spec.files[file]).join('\n')
  if (!isWanted.test(specText) || isThere.test(code)) return target
  const addition = `export { ${name} } // Added by Reprise: the spec imports it by name.`
  const text = `${code.trimEnd()}\n\n${addition}\n`
  return { ...target, code: { ...target.code, files: { ...files, [entry]: text } } }
}
