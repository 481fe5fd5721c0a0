import type { Spec } from './job'

/** How learners' code is compiled, as in a tsconfig.json: `strict`, and nothing fussier. */
export function compilerOptionsFor(dialect: Spec['dialect']): Record<string, unknown> {
  return {
    strict: true,
    target: 'es2022',
    // What Node.js 20 has. The browser's globals would let an undeclared `name` or `length`
    // compile, but solutions written for Exercism may count on them.
    lib: dialect === 'track' ? ['es2023'] : ['es2023', 'dom', 'dom.iterable'],
    module: 'commonjs',
    moduleResolution: 'bundler',
    // As for ES2020, so that a class means the same here as on Exercism.
    useDefineForClassFields: false,
    resolveJsonModule: true,
    allowJs: true,
    skipLibCheck: true,
  }
}
