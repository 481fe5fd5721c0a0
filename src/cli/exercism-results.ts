// Judges a folder, and puts the verdict in the terms of Exercism's test runner interface.
import os from 'node:os'
import { packageRoot } from '../base/installation'
import { count } from '../base/words'
import type { ExerciseFolder } from '../exercism/folder'
import { errorResults, type Results, type TestEntry, testResults } from '../exercism/results'
import type { OutlinedTest } from '../runner/checker/report'
import { JOB_FOLDER, jobFor } from '../runner/job'
import { withJudge } from '../runner/runner'
import type { CodeFrame, TestResult, Verdict } from '../runner/verdict'
import { lines, paragraphs } from '../terminal/text'
import { folderEntry } from '../workspace/exercism-assignment'

/** Exercism ends a runner after 20 seconds, and the results must be on disk by then. */
const DEADLINE_SECONDS = 18

const SCRATCH = new RegExp(
  `(?:[A-Z]:)?[^\\s'"(]*reprise-\\w{6}(?:[/\\\\]job[/\\\\]${JOB_FOLDER.replaceAll('/', '.')})?`,
  'g',
)

function withoutPaths(text: string, folder: ExerciseFolder): string {
  const places = [folder.path, packageRoot, os.homedir()].filter((place) => place.length > 1)
  return places.reduce((rest, place) => rest.replaceAll(place, '.'), text.replace(SCRATCH, '.'))
}

const placeOf = (frame: Pick<CodeFrame, 'file' | 'line'> | undefined): string | undefined =>
  frame && `at ${frame.file}:${frame.line}`

/** Exercism compiles first, and runs nothing if that fails. */
function whyNoTests({ message, frame, tests, typeErrors }: Verdict): string | undefined {
  const errors = typeErrors.map(
    (error) => `${error.file}:${error.line}:${error.column} ${error.message}`,
  )
  const isCutShort = tests.some((test) => test.message !== undefined && test.message === message)
  const hasFinishedOne = tests.filter(({ status }) => status !== 'not-run').length > 1
  const cause = isCutShort && hasFinishedOne ? undefined : message && lines(message, placeOf(frame))
  return paragraphs(cause, lines(...errors)) || undefined
}

interface Context {
  readonly verdict: Verdict
  readonly outline: readonly OutlinedTest[]
  readonly folder: ExerciseFolder
}

function entryOf(test: TestResult, at: number, { verdict, outline, folder }: Context): TestEntry {
  const { name, status, declaredAt } = test
  const { file, line = 0, block } = declaredAt ?? {}
  const isAround = (each: OutlinedTest): boolean =>
    each.file === file && each.firstLine <= line && line <= each.lastLine
  const message =
    status === 'not-run'
      ? 'This test did not run, because an earlier one never finished.'
      : test.message && paragraphs(test.message, placeOf(test.frame))
  // The format has no place for what was printed while the solution loaded.
  const output = (at === 0 ? (verdict.output ?? '') : '') + (test.output ?? '')
  const hasFinished =
    status !== 'not-run' && (status === 'pass' || test.message !== verdict.message)
  return {
    name,
    status: hasFinished ? status : 'error',
    message: message && withoutPaths(message, folder),
    output: withoutPaths(output, folder) || undefined,
    test_code: (
      outline.findLast((each) => isAround(each) && each.name === name) ?? outline.findLast(isAround)
    )?.code,
    task_id: folder.records.config.custom?.['flag.tests.task-per-describe'] ? block : undefined,
  }
}

/** The judge's words for a run that was stopped or timed out would point to options of ours. */
function outOfTime(verdict: Verdict, seconds: number): Verdict {
  const message =
    `The tests did not finish in ${count(seconds, 'second')}. ` +
    'Look for a loop that never ends, or a promise that never settles.'
  const tests = verdict.tests.map((test) =>
    test.message === verdict.message ? { ...test, message } : test,
  )
  return { ...verdict, message, tests }
}

/** Run it from inside the folder, so that every path in a message is a plain file name. */
export async function resultsFor(
  folder: ExerciseFolder,
  timeoutSeconds?: number,
): Promise<{ results: Results; notices: readonly string[] }> {
  const { spec, candidate } = folderEntry(folder)
  const seconds = timeoutSeconds ?? DEADLINE_SECONDS
  return withJudge({ timeoutSeconds: seconds }, async (judge) => {
    let isLate = false
    const stop = (): void => {
      isLate = true
      judge.close()
    }
    const left = (DEADLINE_SECONDS - process.uptime()) * 1000
    const deadline = timeoutSeconds === undefined ? setTimeout(stop, left) : undefined
    const [judged, check] = await Promise.all([
      // A test runner is given anybody's code.
      judge.judge(spec, { ...candidate, trusted: false }),
      judge.checker.check(jobFor(spec, candidate)),
    ])
    clearTimeout(deadline)
    const isUnfinished = judged.status === 'timeout' || (isLate && judged.status === 'error')
    const verdict = isUnfinished ? outOfTime(judged, seconds) : judged

    const notices = verdict.notices ?? []
    const error = whyNoTests(verdict)
    if (error !== undefined) return { results: errorResults(withoutPaths(error, folder)), notices }
    const context = { verdict, folder, outline: check.kind === 'done' ? check.result.outline : [] }
    const entries = verdict.tests.map((test, at) => entryOf(test, at, context))
    return { results: testResults(entries), notices }
  })
}
