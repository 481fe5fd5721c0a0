// `reprise/eslint`: our advice as an ESLint configuration, for `npx eslint` and for editors.
import path from 'node:path'
import type { ESLint, Linter, Rule, SourceCode } from 'eslint'
import { isExpected } from '../base/errors'
import { isFile, withSlashes } from '../base/files'
import type { Code } from '../runner/job'
import { type Exercise, solutionName } from '../track/exercise'
import { readTrack } from '../track/track'
import { decodeFiles, readCode } from '../workspace/code'
import type { Advice } from './advice'
import { loadThrough } from './libraries'
import { lint } from './lint'
import { adviceProblems, type Setting, settingsOf } from './settings'

/** The tests and the examples are not the learner's solution. */
const NOT_SOLUTIONS = ['**/*.spec.ts', '**/*.test.ts', '**/*.d.ts', '**/example-*.ts']

function savedCode(entryFile: string): Code {
  const entry = path.basename(entryFile)
  try {
    return { entry, files: decodeFiles(readCode(entryFile).files) }
  } catch (error) {
    if (!isExpected(error)) throw error
    return { entry, files: {} }
  }
}

/** `text` is what the editor has, which may not be saved yet. */
function adviceOn(file: string, text: string, solutionFile: string, exercise: Exercise): Advice[] {
  const name = withSlashes(path.relative(path.dirname(solutionFile), file))
  const solution = isFile(solutionFile) ? savedCode(solutionFile) : undefined
  // The exercise's own rules are about its solution, and the files that it imports.
  if (solution && (name === solution.entry || name in solution.files)) {
    const code = { ...solution, files: { ...solution.files, [name]: text } }
    return lint(code, settingsOf(exercise)).filter((advice) => advice.file === name)
  }
  const { entry, files } = savedCode(file)
  return lint({ entry, files: { ...files, [entry]: text } }, settingsOf(undefined)).filter(
    (advice) => advice.file === entry,
  )
}

/** One ESLint rule for each id. They share one reading of the file. */
function pluginFor(
  exercise: Exercise,
  folder: string,
  settings: readonly Setting[],
): ESLint.Plugin {
  const solutionFile = path.join(folder, solutionName(exercise.slug))
  const known = new WeakMap<SourceCode, Advice[]>()
  const ruleFor = (id: string): Rule.RuleModule => ({
    create: (context) => ({
      Program() {
        const { sourceCode, filename } = context
        const advice =
          known.get(sourceCode) ??
          adviceOn(filename, sourceCode.text.replace(/\r\n?/g, '\n'), solutionFile, exercise)
        known.set(sourceCode, advice)
        for (const { line, column, message } of advice.filter(({ rule }) => rule === id)) {
          const end = { line, column: sourceCode.lines[line - 1]?.length ?? column }
          context.report({ loc: { start: { line, column: column - 1 }, end }, message })
        }
      },
    }),
  })
  return { rules: Object.fromEntries(settings.map(({ id }) => [id, ruleFor(id)])) }
}

/** `solutions` is a workspace's folder of that name. Praise is left out: ESLint can only warn. */
export function configFor(solutions: string): Linter.Config[] {
  const parser = loadThrough<Linter.Parser>('typescript-eslint', '@typescript-eslint/parser')
  const { exercises } = readTrack(path.dirname(solutions))
  const advised = exercises
    .filter((exercise) => adviceProblems(exercise).length === 0)
    .map((exercise): Linter.Config => {
      const settings = settingsOf(exercise).filter(({ grade }) => grade !== 'celebratory')
      return {
        files: [`${exercise.slug}/**/*.ts`],
        ignores: NOT_SOLUTIONS,
        plugins: { reprise: pluginFor(exercise, path.join(solutions, exercise.slug), settings) },
        rules: Object.fromEntries(
          settings.map(({ id, grade }) => [
            `reprise/${id}`,
            grade === 'essential' ? 'error' : 'warn',
          ]),
        ),
      }
    })
  return [
    {
      files: ['**/*.ts'],
      languageOptions: { parser, parserOptions: { tsconfigRootDir: solutions } },
    },
    ...advised,
  ]
}
