// Most of a run goes into building its sandbox, so watch mode builds the next one while the learner
// types. Each is still used once, and no code from a job has run in it before.
import type { Job } from '../job'
import { beginRun, type Run } from './current-run'
import { waitInNextSandbox } from './framework'
import { pathOf } from './job-folder'
import { type RunFile, variantOf } from './project'
import { warmUpCompiler } from './warm-up'

interface Prepared {
  readonly variant: string
  readonly run: (file: string) => Promise<void>
  readonly discard: () => Promise<void>
}

/** Jest reads a `@jest-environment` comment before it builds the sandbox. */
const hasOwnEnvironment = ({ job, file }: Run): boolean =>
  job.files[file]?.includes('@jest-environment') ?? false

export class Sandboxes {
  private prepared: Prepared | undefined

  constructor(private readonly runFile: RunFile) {}

  /** For another job like this one. */
  prepare(job: Job): void {
    if (this.prepared !== undefined) return
    warmUpCompiler(job)
    const variant = variantOf(job)
    waitInNextSandbox(
      new Promise((resolve, reject) => {
        // Jest wants a file that exists, and only reads its first comment.
        const running = this.runFile(require.resolve('./timers'), variant)
        const ended = running.catch(() => {})
        this.prepared = {
          variant: JSON.stringify(variant),
          run: (file) => (resolve(file), running),
          discard: () => (reject(new Error('The sandbox is not needed')), ended),
        }
      }),
    )
  }

  async run(run: Run): Promise<void> {
    const { prepared } = this
    this.prepared = undefined
    const variant = variantOf(run.job)
    const fits = prepared?.variant === JSON.stringify(variant) && !hasOwnEnvironment(run)
    if (!fits) await prepared?.discard()
    beginRun(run)
    return fits ? prepared.run(pathOf(run.file)) : this.runFile(pathOf(run.file), variant)
  }
}
