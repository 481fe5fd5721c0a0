import ts from 'typescript'
import type { SourceFiles } from '../../base/source-text'
import { optionsFor } from './program'

/** Each file as CommonJS, under its own name, compiled as Jest would compile it. */
export function transpile(files: SourceFiles): SourceFiles {
  const compilerOptions = { ...optionsFor('track'), noEmit: false }
  const compile = (fileName: string, text: string): string => {
    if (fileName.endsWith('.json')) return `module.exports = ${text}`
    if (fileName.endsWith('.d.ts')) return ''
    return ts.transpileModule(text, { fileName: 'module.ts', compilerOptions }).outputText
  }
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, compile(name, text)]),
  )
}
