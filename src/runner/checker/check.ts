import ts from 'typescript'
import { type Notice, notice } from '../../base/notice'
import type { SourceFiles } from '../../base/source-text'
import type { Job } from '../job'
import { diagnosticOf } from './diagnostic'
import { exportFaultOf } from './exports'
import { outlineOf } from './outline'
import { createProgram, pathOf } from './program'
import type { CheckReport, OutlinedTest } from './report'
import { errorsInSpecs } from './spec-errors'

const NO_CHECK = /^(\s*\/\/+\s*)@(ts-nocheck)/gim
const IGNORE = /^\s*(\/\/+|\/\*+)\s*@ts-(ignore|expect-error)/m
const MAX_ERRORS = 200

const parse = (name: string, files: SourceFiles): ts.SourceFile =>
  ts.createSourceFile(pathOf(name), files[name] ?? '', ts.ScriptTarget.Latest, true)

/** Takes `@ts-nocheck` out of a track solution, and notes any comment that hides errors. */
function unsilenced(job: Job): { files: SourceFiles; notices: Notice[] } {
  const files = { ...job.files }
  const notices: Notice[] = []
  for (const name of job.candidateFiles.filter((each) => !job.ownTests.includes(each))) {
    const text = files[name] ?? ''
    // A space takes the place of the @, so that every column stays where it is.
    const checked = text.replace(NO_CHECK, '$1 $2')
    if (checked !== text && job.dialect === 'track') {
      files[name] = checked
      notices.push(
        notice(
          'type-errors-hidden',
          `@ts-nocheck in ${name} was ignored: types are part of the verdict.`,
        ),
      )
    } else if (checked !== text || IGNORE.test(text)) {
      notices.push(
        notice(
          'type-errors-hidden',
          `A @ts- comment in ${name} hides type errors. Take it out to see them.`,
        ),
      )
    }
  }
  return { files, notices }
}

function checkOnce(job: Job, withNodeTypes: boolean): CheckReport {
  const { files, notices } = unsilenced(job)
  const isTrack = job.dialect === 'track'
  const theirs = job.candidateFiles.filter((name) => /\.[cm]?ts$/.test(name))
  const roots = isTrack ? [...theirs, ...job.testFiles] : theirs
  const program = createProgram({ files, roots, dialect: job.dialect, withNodeTypes })
  const sourceOf = (name: string): ts.SourceFile =>
    program.getSourceFile(pathOf(name)) ?? parse(name, files)
  const specs = new Map(job.testFiles.map((name) => [name, sourceOf(name)]))
  const outline = [...job.testFiles, ...job.ownTests].flatMap((name) =>
    outlineOf(name, sourceOf(name)),
  )

  const syntaxErrors = [...theirs, ...job.testFiles]
    .map(sourceOf)
    .flatMap((source) =>
      program.getSyntacticDiagnostics(source).map((each) => diagnosticOf(source, each)),
    )
    .slice(0, MAX_ERRORS)
  // After a syntax error, the other errors are mostly echoes of it.
  if (syntaxErrors.some(({ file }) => !job.ownTests.includes(file))) {
    return { syntaxErrors, typeErrors: [], exportFault: undefined, outline, notices }
  }

  const solution = { name: job.solution, source: sourceOf(job.solution) }
  const exportFault = exportFaultOf(program.getTypeChecker(), solution, specs)
  const inSpecs = isTrack && !exportFault ? errorsInSpecs(program, [...specs.values()]) : []
  const isTolerant = job.specTypeErrors === 'notice'
  const typeErrors = [
    ...syntaxErrors,
    ...theirs
      .map(sourceOf)
      .flatMap((source) =>
        program.getSemanticDiagnostics(source).map((each) => diagnosticOf(source, each)),
      ),
    ...(isTolerant ? [] : inSpecs),
  ].slice(0, MAX_ERRORS)
  const toleratedErrors = isTolerant ? inSpecs : []
  return { syntaxErrors: [], typeErrors, toleratedErrors, exportFault, outline, notices }
}

export function outline({ testFiles, files }: Job): OutlinedTest[] {
  return testFiles.flatMap((name) => outlineOf(name, parse(name, files)))
}

let needsNodeTypes = false

/** Code that is clean without Node's types is clean with them. Any error is checked again. */
export function check(job: Job): CheckReport {
  // Beside the DOM's types, Node's can add errors, and no verdict may depend on an earlier job.
  const startsWithNode = needsNodeTypes && job.dialect === 'track'
  const report = checkOnce(job, startsWithNode)
  const isClean = report.typeErrors.length === 0 && !report.toleratedErrors?.length
  if (startsWithNode || isClean) return report
  needsNodeTypes = true
  return checkOnce(job, true)
}
