// Most of a run goes into building its sandbox, so watch mode builds the next one while the learner
// types. Each is still used once, and no code from a job has run in it before.
import type { Job } from '../../job'
import { beginRun, type Run } from '../current-run'
import { pathOf } from '../job-folder'
import { type RunFile, variantOf } from '../project'
import { pauseNextSandbox } from './pause'

interface Prepared {
  readonly variant: string
  /** Runs the file, or nothing, to its end. */
  readonly use: (file: string | undefined) => Promise<void>
}

/** Jest reads snapshots and `@jest-environment` comments by the test file's path, which is too late. */
const fitsPrepared = ({ files, testFiles, ownTests, debugging }: Job): boolean =>
  debugging === undefined &&
  !Object.keys(files).some((name) => name.endsWith('.snap')) &&
  ![...testFiles, ...ownTests].some((name) => files[name]?.includes('@jest-environment'))

export class Sandboxes {
  private prepared: Prepared | undefined

  constructor(private readonly runFile: RunFile) {}

  /** For another job like this one. */
  prepare(job: Job): void {
    if (this.prepared !== undefined || !fitsPrepared(job)) return
    const variant = variantOf(job)
    const resume = pauseNextSandbox()
    const running = this.runFile(require.resolve('./test-file'), {
      ...variant,
      setupFiles: [require.resolve('./libraries')],
    })
    // A failure is reported when the sandbox is used.
    running.catch(() => {})
    this.prepared = { variant: JSON.stringify(variant), use: (file) => (resume(file), running) }
  }

  async run(run: Run): Promise<void> {
    const { job, file } = run
    const { prepared } = this
    this.prepared = undefined
    const variant = variantOf(job)
    if (prepared?.variant === JSON.stringify(variant) && fitsPrepared(job)) {
      beginRun(run)
      return prepared.use(pathOf(file))
    }
    beginRun({ ...run, emit: () => {} })
    await prepared?.use(undefined).catch(() => {})
    beginRun(run)
    return this.runFile(pathOf(file), variant)
  }
}
