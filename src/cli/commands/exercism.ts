// Exercism's test runner and analyzer interfaces. Both exit 0 whatever they make of the code.
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { isFile, isFolder, shownPath } from '../../base/files'
import { jsonText } from '../../base/json-file'
import type { Notice } from '../../base/notice'
import { firstLine, lines } from '../../base/words'
import { type Analysis, analysisOf } from '../../exercism/analysis'
import { type ExerciseFolder, readFolder, slugOf } from '../../exercism/folder'
import { errorResults, type Results } from '../../exercism/results'
import { inline } from '../../terminal/text'
import { noticesView } from '../../terminal/views/verdict'
import { replaceFile } from '../../workspace/atomic'
import { type JsonOption, report } from '../output'

interface Options extends JsonOption {
  readonly timeout?: number
}

interface Outcome {
  /** The content of each file to write, by name. */
  readonly files: Readonly<Record<string, object>>
  readonly json: object
  readonly summary: string
  readonly notices?: readonly Notice[]
}

function openFolder(slug: string): ExerciseFolder {
  const folder = readFolder('.', slug)
  if (folder !== undefined && folder.otherTrack === undefined) return folder
  throw new UserError(`There is no TypeScript solution in the folder: ${slug}.ts is missing.`)
}

/** A folder that cannot be judged is a result too, which Exercism shows to the learner. */
function messageOf(error: unknown): string {
  if (error instanceof UserError) return error.message
  throw error
}

function summaryOf(results: Results): string {
  if (results.status === 'error') return `error: ${firstLine(results.message)}`
  const passed = results.tests.filter(({ status }) => status === 'pass').length
  return `${results.status}: ${passed} of ${results.tests.length} tests pass`
}

async function runTests(slug: string, { timeout }: Options): Promise<Outcome> {
  const { resultsFor } = await import('../../exercism/test-runner')
  const { results, notices } = await Promise.resolve()
    .then(() => resultsFor(openFolder(slug), timeout))
    .catch((error: unknown) => ({ results: errorResults(messageOf(error)), notices: [] }))
  return { files: { 'results.json': results }, json: results, summary: summaryOf(results), notices }
}

async function readSolution(slug: string): Promise<{ analysis: Analysis; tags: string[] }> {
  const [{ adviseOnce }, { pointsOf }, { exercismAssignment }] = await Promise.all([
    import('../../advice/adviser'),
    import('../../advice/advice'),
    import('../../exercism/assignment'),
  ])
  const assignment = exercismAssignment(openFolder(slug), undefined)
  const { code } = assignment.current()
  const [advice, tags] = await Promise.all([
    adviseOnce(code, assignment.exercise),
    // Later, so that the compiler loads here while the adviser starts.
    new Promise((resolve) => setImmediate(resolve))
      .then(() => import('../../exercism/tags'))
      .then(({ tagsOf }) => tagsOf(code.files)),
  ])
  const firstOfEach = pointsOf(advice).map(([first]) => first)
  return { analysis: analysisOf(slug, firstOfEach), tags }
}

async function analyze(slug: string): Promise<Outcome> {
  const { analysis, tags } = await readSolution(slug).catch((error: unknown) => ({
    analysis: { summary: messageOf(error), comments: [] },
    tags: [],
  }))
  const files = { 'analysis.json': analysis, 'tags.json': { tags } }
  return { files, json: { ...analysis, tags }, summary: firstLine(analysis.summary) }
}

export async function run(
  tool: string,
  slug: string,
  input: string,
  output: string,
  options: Options,
): Promise<void> {
  const work = new Map([
    ['run', runTests],
    ['analyze', analyze],
  ]).get(tool)
  if (work === undefined) {
    throw new UserError(`\`reprise exercism\` has no "${tool}". Choose run or analyze.`)
  }
  if (!isFolder(input)) {
    throw new UserError(`${input} is not a folder. Name the one that holds the solution.`)
  }
  if (isFile(output)) throw new UserError(`${output} is a file. Name a folder for the results.`)
  const [start, destination] = [process.cwd(), path.resolve(output)]
  fs.mkdirSync(destination, { recursive: true })

  // Paths are shown from the current folder, and what is written must name none of this machine.
  process.chdir(input)
  const outcome = await work(slugOf(slug), options).finally(() => process.chdir(start))

  const written = Object.entries(outcome.files).map(([name, content]) => {
    replaceFile(path.join(destination, name), jsonText(content))
    return `Wrote ${inline(shownPath(path.join(destination, name)))}`
  })
  report(options, outcome.json, (width) =>
    lines(inline(outcome.summary), noticesView(outcome.notices ?? [], width), ...written),
  )
}
