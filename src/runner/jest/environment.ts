import type { EnvironmentContext, JestEnvironmentConfig } from '@jest/environment'
import type { Circus, Global } from '@jest/types'
import { TestEnvironment } from 'jest-environment-node'
import { notice } from '../../base/notice'
import { count } from '../../base/words'
import { isChosen } from '../job'
import { currentRun } from './current-run'
import type { Failure, PlannedTest } from './events'
import { type Expect, quickExpect, registryOf, watchAssertions } from './expect-state'
import { failureOf, positionsIn } from './failure'
import { restoreOldNames } from './old-jest'
import { restoreOldMatchers } from './old-matchers'
import { attributeOutput, resetOutputLimit, streamingConsole } from './printing'
import { cloneInside, useOrdinaryGlobalObject } from './sandbox'
import { shortenStackTraces } from './stack-traces'
import { JEST_TIMEOUT_MS } from './timers'

type TestNode = Circus.DescribeBlock | Circus.TestEntry

function nodesIn(block: Circus.DescribeBlock): TestNode[] {
  return block.children.flatMap((child) =>
    child.type === 'test' ? [child] : [child, ...nodesIn(child)],
  )
}

/** The entry and the describe blocks around it, outermost first, without Jest's unnamed root. */
function lineageOf(node: TestNode): TestNode[] {
  return node.parent === undefined ? [] : [...lineageOf(node.parent), node]
}

const fullNameOf = (test: Circus.TestEntry): string =>
  lineageOf(test)
    .map(({ name }) => name)
    .join(' > ')

const isSkipped = (test: Circus.TestEntry): boolean =>
  lineageOf(test).some(({ mode }) => mode === 'skip' || mode === 'todo')

const stackOf = (error: unknown): string | undefined => (error as Error | undefined)?.stack

/** Mapping stacks back to the source is slow, and a spec is the same from one save to the next. */
const knownLines = new Map<string, { spec: string; lines: Map<string, number | undefined> }>()

function lineOf(test: Circus.TestEntry, index: number): number | undefined {
  const { job, file } = currentRun()
  const spec = job.files[file] ?? ''
  const known = knownLines.get(file)
  const lines = known?.spec === spec ? known.lines : new Map<string, number | undefined>()
  knownLines.set(file, { spec, lines })
  const key = `${index} ${test.name}`
  const line =
    lines.get(key) ??
    positionsIn(stackOf(test.asyncError)).find((position) => position.file === file)?.line
  lines.set(key, line)
  return line
}

function plan(test: Circus.TestEntry, index: number, hasFocusedTests: boolean): PlannedTest {
  const { file } = currentRun()
  const lineage = lineageOf(test)
  const [outermost] = lineage
  const blocks = outermost?.parent?.children.filter(({ type }) => type === 'describeBlock') ?? []
  return {
    name: fullNameOf(test),
    file,
    line: lineOf(test, index),
    block: blocks.findIndex((block) => block === outermost) + 1 || undefined,
    skipped: isSkipped(test) || (hasFocusedTests && test.mode !== 'only'),
  }
}

const PROGRESS_INTERVAL_MS = 100
const UNHANDLED = 'A promise was rejected, and nothing awaited it or caught the error.'

/** Jest keeps what was thrown alone, or in a pair with the place of the test. */
function firstFailure(
  errors: readonly unknown[],
  unhandled: ReadonlySet<unknown>,
): Failure | undefined {
  if (errors.length === 0) return undefined
  const [thrown, origin] = (Array.isArray(errors[0]) ? errors[0] : [errors[0]]) as unknown[]
  const failure = failureOf(thrown, stackOf(origin))
  return unhandled.has(thrown)
    ? { ...failure, message: `${UNHANDLED}\n${failure.message}` }
    : failure
}

/** Node's test environment, which also tells the parent of each step as it happens. */
export default class ReportingEnvironment extends TestEnvironment {
  private tests: Circus.TestEntry[] = []
  /** Kept apart from the test's errors, because the code may catch what `exit` throws. */
  private exit: Failure | undefined
  private lastProgress = Infinity
  private readonly unhandled = new Set<unknown>()

  private readonly stopCloning: () => void

  constructor(config: JestEnvironmentConfig, context: EnvironmentContext) {
    useOrdinaryGlobalObject()
    super(config, context)
    this.stopCloning = cloneInside(this.global)
  }

  override async teardown(): Promise<void> {
    this.stopCloning()
    await super.teardown()
  }

  override async setup(): Promise<void> {
    await super.setup()
    shortenStackTraces()
    this.global.console = streamingConsole()
    this.global.process.exit = (code): never => {
      const error = new Error(
        `The code called process.exit(${code ?? ''}). Return a value or throw an Error instead.`,
      )
      this.exit ??= { ...failureOf(error), message: error.message }
      throw error
    }
  }

  handleTestEvent(event: Circus.Event, state: Circus.State): void {
    const { emit } = currentRun()
    switch (event.name) {
      case 'setup':
        return this.prepareGlobals(event.runtimeGlobals)
      case 'run_start':
        this.reportLoadError([])
        this.tests = nodesIn(state.rootDescribeBlock).filter((node) => node.type === 'test')
        if (state.hasFocusedTests) this.handleOnly(state)
        this.chooseTests()
        return emit({
          kind: 'planned',
          tests: this.tests.map((test, index) => plan(test, index, state.hasFocusedTests)),
        })
      case 'test_started':
        resetOutputLimit()
        this.lastProgress = performance.now()
        return emit({ kind: 'started', index: this.tests.indexOf(event.test) })
      case 'test_done':
        if (currentRun().job.bail && event.test.errors.length > 0) {
          for (const test of this.tests) test.mode = 'skip'
        }
        return emit({
          kind: 'finished',
          index: this.tests.indexOf(event.test),
          failure: this.takeExit() ?? firstFailure(event.test.errors, this.unhandled),
        })
      case 'error':
        return void (event.promise && this.unhandled.add(event.error))
      case 'run_finish':
        return this.reportLoadError(state.unhandledErrors)
    }
  }

  private prepareGlobals(globals: Global.TestFrameworkGlobals & { expect: unknown }): void {
    resetOutputLimit()
    if (currentRun().job.dialect === 'exercism') {
      const switchedOn = { xit: globals.it, xtest: globals.test, xdescribe: globals.describe }
      // The first is what '@jest/globals' exports.
      Object.assign(globals, switchedOn)
      Object.assign(this.global, switchedOn)
      restoreOldMatchers(this.global)
      restoreOldNames(this.global)
    }
    const registry = registryOf(this.global)
    watchAssertions(registry, () => this.reportProgress())
    attributeOutput(() =>
      this.tests.findIndex((test) => test === registry.state.currentTestIdentity?.()),
    )
    // The solution loads before the tests are declared, and must not replace what judges it.
    const { describe, it, test } = globals
    const expect = quickExpect(globals.expect as Expect, this.global)
    for (const [name, value] of Object.entries({ describe, it, test, expect })) {
      Object.defineProperty(this.global, name, {
        value,
        writable: false,
        configurable: false,
      })
    }
  }

  private chooseTests(): void {
    const { filter, debugging } = currentRun().job
    for (const test of this.tests) {
      if (!isChosen(fullNameOf(test), filter)) test.mode = 'skip'
      if (debugging) test.timeout = JEST_TIMEOUT_MS
    }
  }

  /** Assertions that keep coming show that code is slow, and not in an endless loop. */
  private reportProgress(): void {
    if (performance.now() - this.lastProgress < PROGRESS_INTERVAL_MS) return
    this.lastProgress = performance.now()
    currentRun().emit({ kind: 'progress', at: Date.now() })
  }

  /** `.only` counts in the learner's own tests, and never in the spec. */
  private handleOnly(state: Circus.State): void {
    const { job, file, emit } = currentRun()
    if (job.ownTests.includes(file)) {
      const others = this.tests.filter((test) => test.mode !== 'only' && !isSkipped(test))
      const message = `\`.only\` in ${file} left out ${count(others.length, 'test')} of your own. It does not affect the spec's tests.`
      if (others.length > 0) emit({ kind: 'notice', notice: notice('own-tests-skipped', message) })
      return
    }
    state.hasFocusedTests = false
    for (const node of nodesIn(state.rootDescribeBlock)) {
      if (node.mode === 'only') node.mode = undefined
    }
    emit({
      kind: 'notice',
      notice: notice('only-ignored', '`.only` was ignored: the verdict comes from every test.'),
    })
  }

  private takeExit(): Failure | undefined {
    const { exit } = this
    this.exit = undefined
    return exit
  }

  private reportLoadError(errors: readonly unknown[]): void {
    const failure = this.takeExit() ?? firstFailure(errors, this.unhandled)
    if (failure !== undefined) currentRun().emit({ kind: 'load-error', failure })
  }
}
