import { ToolError, UserError } from '../../base/errors'
import { lines, paragraphs } from '../../base/words'
import { withEvaluator } from '../../evaluate/evaluator'
import { evaluateMatching, withFilter } from '../../evaluate/some-tests'
import { needDebuggable } from '../../evaluate/target'
import { resolveTarget } from '../../resolve/resolve'
import { type TestResult, type Verdict, verdictJson } from '../../runner/verdict'
import { paint } from '../../terminal/paint'
import { hanging, inline, wrap } from '../../terminal/text'
import { verdictView } from '../../terminal/views/verdict'
import { EXIT, type ExitCode, type JsonOption, outputWidth, report } from '../output'

interface Options extends JsonOption {
  readonly test?: string
  readonly port: number
}

/** One that fails when it runs comes first, because a debugger cannot show a type error. */
function testToDebug({ tests, typeErrors, partial }: Verdict): TestResult | undefined {
  const failing = tests.filter(({ status }) => status === 'fail')
  const failsWhenRun = ({ name, message }: TestResult): boolean =>
    !typeErrors.some((error) => error.test === name && error.message === message)
  return failing.find(failsWhenRun) ?? (partial ? tests[0] : undefined)
}

function waitingView(test: TestResult | undefined, url: string, width: number): string {
  const { host, port } = new URL(url)
  const isUsualPort = port === '9229'
  const ways = [
    `In Chrome or Edge, open chrome://inspect, ${isUsualPort ? '' : `add ${host} under "Configure", `}and click "inspect".`,
    'In VS Code, F5 in your solution starts this command and connects to it.',
  ]
  const start = test ? 'It stops at the start of the test.' : 'Your code fails while it loads.'
  return paragraphs(
    lines(
      test && wrap(`Test: ${paint.bold(inline(test.name))}`, width),
      `Debugger listening on ${url}`,
    ),
    lines(...ways.map((way) => hanging('- ', way, width))),
    wrap(
      `${start} Set a breakpoint in your file, or write \`debugger\` on a line. There is no time limit. Ctrl+C ends it.`,
      width,
    ),
  )
}

export async function run(
  first: string | undefined,
  second: string | undefined,
  options: Options,
): Promise<ExitCode> {
  const { target } = resolveTarget([first, second])
  needDebuggable(target)
  const verdict = await withEvaluator({}, async (evaluator) => {
    const before = await evaluateMatching(evaluator, target, options.test)
    if (['syntax-error', 'missing-export', 'module-syntax', 'no-spec'].includes(before.kind))
      return before
    const test = before.kind === 'load-error' ? undefined : testToDebug(before)
    if (test === undefined && before.status === 'pass')
      throw new UserError(
        'Every test passes. To debug one anyway, add -t and some words from its name.',
      )
    if (test === undefined && before.status === 'fail') return before

    const chosen = test ? withFilter(target, { text: test.name, isExact: true }) : target
    let hasListened = false
    const onListening = (url: string): void => {
      hasListened = true
      process.stderr.write(`${waitingView(test, url, outputWidth())}\n\n`)
    }
    return evaluator
      .debug(chosen, { port: options.port, stopAt: test?.declaredAt, onListening })
      .catch((error: unknown) => {
        const wasStopped = hasListened && error instanceof ToolError
        throw wasStopped ? new ToolError('The run was stopped, so it has no verdict.') : error
      })
  })
  report(options, verdictJson(verdict), (width) => verdictView(verdict, { width, quiet: true }))
  return verdict.status === 'pass' ? EXIT.success : EXIT.doesNotPass
}
