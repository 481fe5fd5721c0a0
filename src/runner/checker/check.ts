import type ts from 'typescript'
import { type Notice, notice } from '../../base/notice'
import type { SourceFiles } from '../../base/source-text'
import type { Job } from '../job'
import { absentFeaturesIn, withTrueAdvice } from './absent-features'
import { isClean, rememberClean, viewOf } from './clean-specs'
import { located, semanticErrors } from './diagnostic'
import { endlessLoopIn } from './endless-loop'
import { exportFaultOf, exportsOf } from './exports'
import { moduleSyntaxIn } from './module-syntax'
import { underPinnedCompiler } from './older-compiler'
import { outlineOf } from './outline'
import { createProgram, parsedJobFile, pathOf } from './program'
import { renamesIn } from './renames'
import type { CheckReport, OutlinedTest } from './report'
import { specErrors } from './spec-errors'

const NO_CHECK = /^(\s*\/\/+\s*)@(ts-nocheck)/gim
const IGNORE = /^\s*(\/\/+|\/\*+)\s*@ts-(ignore|expect-error)/m
const MAX_ERRORS = 200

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
  const { dialect, settings, packageFolders } = job
  const isTrack = dialect === 'track'
  const theirs = job.candidateFiles.filter((name) => /\.[cm]?ts$/.test(name))
  const roots = isTrack ? [...theirs, ...job.testFiles] : theirs
  const request = { files, roots, dialect, settings, packageFolders, withNodeTypes }
  const view = isTrack
    ? viewOf(request, new Map(theirs.map((name) => [name, parsedJobFile(name, files)])))
    : undefined
  const isSpecClean = isClean(view)
  // Without the spec there are no libraries of its to load. Any error is checked again with them.
  const program = createProgram(
    isSpecClean && !withNodeTypes ? { ...request, roots: theirs } : request,
  )
  const sourceOf = (name: string): ts.SourceFile =>
    program.getSourceFile(pathOf(name)) ?? parsedJobFile(name, files)
  const specs = new Map(job.testFiles.map((name) => [name, sourceOf(name)]))
  const outline = [...job.testFiles, ...job.ownTests].flatMap((name) =>
    outlineOf(name, specs.get(name) ?? sourceOf(name)),
  )

  const syntaxErrors = [...theirs.map(sourceOf), ...specs.values()]
    .flatMap((source) => program.getSyntacticDiagnostics(source).map(located))
    .slice(0, MAX_ERRORS)
  // After a syntax error, the other errors are mostly echoes of it.
  if (syntaxErrors.some(({ file }) => !job.ownTests.includes(file))) {
    return { syntaxErrors, typeErrors: [], exportFault: undefined, outline, notices }
  }
  const moduleSyntax = [...theirs.map(sourceOf), ...specs.values()]
    .map(moduleSyntaxIn)
    .find(Boolean)
  if (moduleSyntax !== undefined) {
    return {
      syntaxErrors: [],
      typeErrors: [],
      exportFault: undefined,
      moduleSyntax,
      outline,
      notices,
    }
  }

  const checker = program.getTypeChecker()
  const solution = { name: job.solution, source: sourceOf(job.solution) }
  const sources = theirs.filter((name) => !job.ownTests.includes(name)).map(sourceOf)
  const exports = exportsOf(checker, solution, specs)
  const exportFault = exportFaultOf(solution.source, exports)
  const own = underPinnedCompiler(
    semanticErrors(program, theirs).map((error) => withTrueAdvice(error, checker)),
    request,
  )
  const checksSpec = isTrack && !exportFault && !isSpecClean
  const inSpecs = checksSpec ? [...specs.values()].flatMap((spec) => specErrors(program, spec)) : []
  if (checksSpec && inSpecs.length === 0) rememberClean(view)
  const isTolerant = job.specTypeErrors === 'notice'
  const typeErrors = [...syntaxErrors, ...own.errors.map(located), ...(isTolerant ? [] : inSpecs)]
  return {
    syntaxErrors: [],
    typeErrors: typeErrors.slice(0, MAX_ERRORS),
    toleratedErrors: isTolerant ? inSpecs : [],
    exportFault,
    explanations: [
      ...renamesIn(job.renamed ?? [], sources, [...specs.values()], exports),
      ...(settings?.lib ? absentFeaturesIn(sources, checker) : []),
    ],
    endlessLoop: sources.map((source) => endlessLoopIn(source, checker)).find(Boolean),
    outline,
    notices: [...notices, ...own.notices],
  }
}

export function outline({ testFiles, files }: Job): OutlinedTest[] {
  return testFiles.flatMap((name) => outlineOf(name, parsedJobFile(name, files)))
}

/** By the names of the test files, so that the extra tests do not slow the spec's checks. */
const needsNodeTypes = new Set<string>()

/** Code that is clean without Node's types is clean with them. Any error is checked again. */
export function check(job: Job): CheckReport {
  // Beside the DOM's types, Node's can add errors, and no verdict may depend on an earlier job.
  const startsWithNode = needsNodeTypes.has(String(job.testFiles)) && job.dialect === 'track'
  const report = checkOnce(job, startsWithNode)
  const hasNoErrors =
    report.typeErrors.length === 0 &&
    !report.toleratedErrors?.length &&
    !report.notices.some(({ kind }) => kind === 'older-version')
  if (startsWithNode || hasNoErrors) return report
  needsNodeTypes.add(String(job.testFiles))
  return checkOnce(job, true)
}

let hasNodeTypes = false

/** So that the first save with a type error need not wait for them. */
export function loadNodeTypes(): void {
  if (hasNodeTypes) return
  hasNodeTypes = true
  createProgram({ files: {}, roots: [], dialect: 'track', withNodeTypes: true }).getTypeChecker()
}
