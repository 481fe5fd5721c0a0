import path from 'node:path'
import { UserError } from '../base/errors'
import { shownPath } from '../base/files'
import { distFile } from '../base/installation'
import { runsConfined, type Target, withoutOwnTests } from '../evaluate/target'
import type { Checker } from '../runner/checker/checker'
import { codeHash, jobFor } from '../runner/job'
import { frameIn, Locator } from '../runner/locator'
import { Supervisor } from '../runner/process/supervisor'
import type { PlaygroundEvent, PlaygroundRequest, PlaygroundResult } from './protocol'
import { stepsOf, type Trial, whyStopped } from './trial'

/** Runs lines of TypeScript with a candidate's names in scope. Later lines see earlier variables. */
export class Playground {
  private readonly supervisor: Supervisor<PlaygroundRequest, PlaygroundEvent, PlaygroundResult>
  /** The hash of the code that the worker has loaded, and the inputs that it has run since. */
  private scope: { readonly hash: string; readonly inputs: readonly string[] } | undefined

  /** `current` reads the code anew, so that each input sees the latest save. */
  constructor(
    private readonly current: () => Target,
    private readonly checker: Checker,
    private readonly timeout?: number,
  ) {
    this.supervisor = new Supervisor({
      name: 'your code',
      script: distFile('playground', 'worker.js'),
      confined: runsConfined(current()),
    })
  }

  /** Without `input`, it runs the candidate's own lines. */
  async run(input: string | undefined, signal?: AbortSignal): Promise<Trial> {
    const target = withoutOwnTests(this.current())
    const { code } = target
    const hash = codeHash(code)
    const hadVariables = Boolean(this.scope?.inputs.length)
    const restart = this.scope?.hash !== hash
    const earlier = (!restart && this.scope?.inputs) || []
    if (restart && input !== undefined) await this.needSoundSyntax(target)

    const text = input ?? code.files[code.entry] ?? ''
    const file = input === undefined ? shownPath(path.join(code.folder, code.entry)) : 'input'
    const { errors, shown, script, isIncomplete } = await this.checker.prepareSnippet(
      input === undefined ? { code, input: text } : { code, input, earlier },
    )
    const typeErrors = errors.map((error) => ({
      ...error,
      file,
      frame: frameIn(text, { ...error, file }),
    }))
    if (script === undefined) return { steps: [], typeErrors, isIncomplete }

    const files = restart
      ? await this.checker.transpile(
          input === undefined ? { ...code.files, [code.entry]: '' } : code.files,
        )
      : {}
    const timeLimit = this.timeout ?? target.timeLimit
    // If this run is cancelled or stopped, its process goes with it.
    this.scope = undefined
    const { outcome, events } = await this.supervisor.request(
      { compiled: restart ? { entry: code.entry, files } : undefined, script },
      { signal, limitAfter: ({ kind }) => (kind === 'started' ? timeLimit * 1000 : undefined) },
    )
    if (outcome.kind === 'done' && ['kept', 'dropped'].includes(outcome.result))
      this.scope = { hash, inputs: outcome.result === 'kept' ? [...earlier, text] : earlier }
    const stopped = whyStopped(outcome, timeLimit)
    return {
      steps: [
        ...stepsOf(shown, events),
        ...(stopped ? [{ kind: 'error', text: stopped } as const] : []),
      ],
      typeErrors,
      hasRestarted: hadVariables && (restart || this.scope === undefined),
    }
  }

  close(): void {
    this.supervisor.close()
  }

  /** The compiler would make something of broken code, but not what its author meant. */
  private async needSoundSyntax({ spec, code }: Target): Promise<void> {
    const job = jobFor({ ...spec, testFiles: [] }, code)
    const outcome = await this.checker.check(job)
    const { syntaxErrors = [], moduleSyntax } = outcome.kind === 'done' ? outcome.result : {}
    const error = syntaxErrors[0] ?? moduleSyntax
    if (error === undefined) return
    const file = new Locator(job, spec, code).pathOf(error.file)
    throw new UserError(`${file}:${error.line} must be mended first: ${error.message}`)
  }
}
