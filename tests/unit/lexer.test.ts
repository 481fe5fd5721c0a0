import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { isRelative } from '../../src/runner/imports'
import { relativeImports } from '../../src/workspace/lexer'
import { PROJECT, projectText } from '../support/workspace'

it.each([
  "import { x } from './a'",
  'import type {\n  X,\n} from /* here */ "./a"',
  "import './a'",
  "export * as all from './a'",
  "import x = require('./a')",
  'const x = await import(`./a`)',
  "let x: import('./a').X",
  "const url = 'http://host/*'; import './a'",
  "const quote = /['\"`]/; import './a'",
  "const half = n! / 2, tick = '/`'\nimport './a'",
  "const text = `${require('./a')}`",
  "const open = 'never closed\nimport './a'",
])('finds the import in %j', (code) => {
  expect(relativeImports(code)).toEqual(['./a'])
})

it.each([
  "/* import { x } from './a' */",
  "/**\n * import { x } from './a'\n */",
  "let x // import './a'",
  'const text = "import \'./a\'"',
  "const text = `\nimport './a'\n`",
  "const pattern = /from '.\\/a'/",
  "Array.from('./a')",
  "rules.require('./a')",
  "const half = n! / 2 /* import './a' */",
  "import 'a'",
  "/* never closed\nimport './a'",
])('finds none in %j', (code) => {
  expect(relativeImports(code)).toEqual([])
})

it('agrees with the compiler on all of our source', () => {
  const files = fs
    .readdirSync(path.join(PROJECT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
  expect(files.length).toBeGreaterThan(100)
  for (const file of files) {
    const text = projectText('src', file)
    const expected = ts
      .preProcessFile(text, true, true)
      .importedFiles.map(({ fileName }) => fileName)
      .filter(isRelative)
    expect([file, relativeImports(text)]).toEqual([file, expected])
  }
})
