// For the files of a folder's installed packages. Jest loads only CommonJS, and some are ES modules.
import ts from 'typescript'

const MODULE_SYNTAX = /(^|[;}])\s*(import\s*[\w{*'"]|export\s*[\w{*])/m

function transform(text: string): { code: string } {
  if (!MODULE_SYNTAX.test(text)) return { code: text }
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }
  return { code: ts.transpileModule(text, { compilerOptions, fileName: 'module.js' }).outputText }
}

export default { process: transform }
