const js = require('@eslint/js')
const { defineConfig } = require('eslint/config')
const tseslint = require('typescript-eslint')

const nodeGlobals = ['require', 'module', 'process', 'console', '__dirname']

/** The folders of src/. Each may import only from those before it. */
const LAYERS = [
  'base',
  'track',
  'runner',
  'workspace',
  'evaluate',
  'exercism',
  'resolve',
  'help',
  'advice',
  'compare',
  'playground',
  'challenge',
  'review',
  'verify',
  'web',
  'terminal',
  'cli',
]

/** Unlike no-restricted-imports, this sees `import()` too. A selector cannot hold a plain slash. */
function forbidImports(pattern, message) {
  const source = `[source.value=/${pattern.replaceAll('/', '\\u002F')}/]`
  return {
    selector: `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)${source}`,
    message,
  }
}

const importDirection = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**/*.{ts,tsx}`],
  rules: {
    'no-restricted-syntax': [
      'error',
      ...LAYERS.slice(index + 1).map((later) =>
        forbidImports(
          `^(\\.\\./)+${later}/`,
          `src/${layer} may not import from src/${later}. See docs/architecture.md.`,
        ),
      ),
      ...(layer === 'evaluate'
        ? []
        : [forbidImports('runner/runner$', 'Get a verdict from `Evaluator`.')]),
    ],
  },
}))

module.exports = defineConfig(
  { ignores: ['dist/', 'solutions/', 'iterations/', '.reprise/', 'tests/fixtures/'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: {
      sourceType: 'commonjs',
      globals: Object.fromEntries(nodeGlobals.map((name) => [name, 'readonly'])),
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [tseslint.configs.recommended],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'bench/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  importDirection,
  {
    // A stub names the parameters that the learner will use, and a mistake is wrong on purpose.
    files: ['exercises/*/*.ts', 'exercises/*/mistakes/*.ts'],
    ignores: ['exercises/*/*.spec.ts', 'exercises/*/probe.ts'],
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      'require-yield': 'off',
      'prefer-const': 'off',
      eqeqeq: 'off',
    },
  },
)
