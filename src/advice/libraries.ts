// The parts of ESLint and typescript-eslint that we use. Their main modules load much else.
import { createRequire } from 'node:module'
import path from 'node:path'
import type { TSESLint } from '@typescript-eslint/utils'
import { dependencyRoot } from '../base/installation'

export type EslintRule = TSESLint.RuleModule<string, unknown[]>

/** Loads a file of one of our dependencies, or a package that it depends on. */
export function loadThrough<Exports>(dependency: string, specifier: string): Exports {
  return createRequire(path.join(dependencyRoot(dependency), 'package.json'))(specifier) as Exports
}

/** `prefer-const` is one of ESLint's, and `ts/no-explicit-any` one of typescript-eslint's. */
export function loadEslintRule(name: string): EslintRule {
  const rule = name.startsWith('ts/')
    ? loadThrough<Record<string, EslintRule>>(
        'typescript-eslint',
        '@typescript-eslint/eslint-plugin/use-at-your-own-risk/rules',
      )[name.slice('ts/'.length)]
    : loadThrough<Map<string, EslintRule>>('eslint', './lib/rules').get(name)
  if (rule === undefined)
    throw new Error(`ESLint has no rule ${name}. Write one of typescript-eslint's as ts/<name>.`)
  return rule
}
