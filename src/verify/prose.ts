import fs from 'node:fs'
import path from 'node:path'
import { isFile } from '../base/files'
import { readText } from '../base/source-text'
import { firstLine } from '../base/words'
import type { Checker } from '../runner/checker/checker'
import { jobFor, type LocatedCode } from '../runner/job'
import { examplesIn, textOf, tokensOf } from '../track/examples'
import { type Exercise, exerciseText, solutionName } from '../track/exercise'
import { type Fault, faultsIn, PROSE_FILES } from './fault'

const fault = faultsIn('prose')

/** Ends a line that must not compile. */
const MARKED_TO_FAIL = /\S.*\/\/ error\b/i

function hasAnchor(file: string, anchor: string): boolean {
  const anchorOf = (title: string): string =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-')
  return tokensOf(readText(file)).some(
    (token) => token.type === 'heading' && anchorOf(token.text) === anchor,
  )
}

/** The relative links in a Markdown file that lead nowhere. */
export function brokenLinks(file: string): string[] {
  return tokensOf(readText(file))
    .flatMap((token) => (token.type === 'link' || token.type === 'image' ? [token.href] : []))
    .filter((href) => !/^[a-z]+:/i.test(href))
    .filter((href) => {
      const [name = '', anchor] = href.replaceAll('%20', ' ').split('#')
      const target = name === '' ? file : path.resolve(path.dirname(file), name)
      if (!fs.existsSync(target)) return true
      return anchor !== undefined && target.endsWith('.md') && !hasAnchor(target, anchor)
    })
}

export function linkFaults(exercise: Exercise): Fault[] {
  return PROSE_FILES.flatMap((name) => {
    const file = path.join(exercise.folder, name)
    return isFile(file)
      ? brokenLinks(file).map((href) => fault(name, `The link ${href} leads nowhere.`))
      : []
  })
}

/** `solution` is what an example gets when it imports the exercise's module. */
export async function exampleFaults(
  exercise: Exercise,
  solution: LocatedCode,
  checker: Checker,
): Promise<Fault[]> {
  const snippets = new Map(
    PROSE_FILES.flatMap((file) =>
      examplesIn(exerciseText(exercise, file)).map((example) => ({ ...example, file })),
    ).map((snippet, index) => [`example-${index}.ts`, snippet]),
  )
  if (snippets.size === 0) return []
  const files = Object.fromEntries(
    Array.from(snippets, ([name, example]) => [name, textOf(example)]),
  )
  const spec = {
    dialect: 'track',
    solution: solutionName(exercise.slug),
    testFiles: [...snippets.keys()],
    files,
    folder: exercise.folder,
  } as const
  const outcome = await checker.check(jobFor(spec, solution))
  if (outcome.kind !== 'done')
    return [fault('README.md', 'The type checker could not finish the examples.')]
  const { syntaxErrors, typeErrors, exportFault } = outcome.result
  if (exportFault)
    return [
      fault(
        'README.md',
        `An example imports a name, but the solution ${firstLine(exportFault.predicate)}`,
      ),
    ]

  return [...snippets].flatMap(([name, { file, lines }]) =>
    lines.flatMap(({ text, number }, index) => {
      const isHere = (error: { file: string; line: number }): boolean =>
        error.file === name && Math.min(error.line, lines.length) === index + 1
      const isMarked = MARKED_TO_FAIL.test(text)
      const typeError = typeErrors.find(isHere)
      const error = syntaxErrors.find(isHere) ?? (isMarked ? undefined : typeError)
      const position = `${file}:${number}`
      if (error)
        return [fault(position, `This example does not compile: ${firstLine(error.message)}`)]
      const compiles = isMarked && !typeError && syntaxErrors.length === 0
      return compiles ? [fault(position, 'This line is marked as an error, but it compiles.')] : []
    }),
  )
}
