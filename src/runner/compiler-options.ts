import type { Spec } from './job'
import { presentLibraries } from './newer-features'
import type { Settings } from './settings'

/**
 * How learners' code is compiled, as in a tsconfig.json: `strict` and nothing fussier, unless an
 * Exercism folder has settings of its own.
 */
export function compilerOptionsFor(
  dialect: Spec['dialect'],
  { flags, lib }: Settings = {},
): Record<string, unknown> {
  // The browser's globals would let an undeclared `name` or `length` compile, but solutions written
  // for Exercism may count on them.
  const browser = dialect === 'track' ? [] : ['dom', 'dom.iterable']
  return {
    strict: true,
    target: 'es2022',
    lib: lib ?? ['es2023', ...presentLibraries(), ...browser],
    module: 'commonjs',
    moduleResolution: 'bundler',
    // As for ES2020, so that a class means the same here as on Exercism.
    useDefineForClassFields: false,
    resolveJsonModule: true,
    allowJs: true,
    skipLibCheck: true,
    ...flags,
  }
}
