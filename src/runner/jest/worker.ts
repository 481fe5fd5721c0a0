import { setImmediate } from 'node:timers/promises'
import { preload } from '../../../bin/code-cache'
import type { Job } from '../job'
import { serve } from '../process/channel'
import type { Health } from '../process/supervisor'
import type { Failure, JestEvent } from './events'
import { failureOf } from './failure'
import { waitForDebugger } from './inspector'
import { layOut } from './job-folder'
import { saveLibraryScripts } from './library-scripts'
import { captureStandardStreams } from './printing'
import { isSharedProcess, watchBuiltIns } from './shared-process'
import { trackTimers } from './timers'

/** Jest keeps a little of every run, so a worker is replaced once it has grown this big. */
const LARGE_BYTES = 300 * 2 ** 20

const saveCodeCache = preload(require.resolve('typescript'), 'jest')
const loading = Promise.all([import('./project'), import('./prepared-sandbox')]).then(
  ([{ openProject }, { Sandboxes }]) => new Sandboxes(openProject()),
)
let prepareNext: (() => void) | undefined

/** Timers, sockets and the like. The pipes are our own connection to the parent. */
function hasPendingWork(): boolean {
  return process.getActiveResourcesInfo().some((kind) => kind !== 'PipeWrap')
}

/** Without our own input to keep it busy, Node.js notices when nothing is left to wait for. */
async function reportingIfStuck(
  work: Promise<void>,
  emit: (event: JestEvent) => void,
): Promise<void> {
  const onEmpty = (): void => {
    process.stdin.ref()
    emit({ kind: 'stuck' })
  }
  process.stdin.unref()
  process.once('beforeExit', onEmpty)
  try {
    await work
  } finally {
    process.off('beforeExit', onEmpty)
    process.stdin.ref()
  }
}

async function run(job: Job, send: (event: JestEvent) => void): Promise<Health> {
  let diskFailure: Failure | undefined
  const emit = (event: JestEvent): void => {
    if ('failure' in event && event.failure?.diskError) diskFailure ??= event.failure
    send(event)
  }
  const sandboxes = await loading
  const hasChangedBuiltIns = isSharedProcess() ? watchBuiltIns() : undefined
  captureStandardStreams()
  layOut(job.files)
  const disconnect = job.debugging && waitForDebugger(job.debugging, emit)
  for (const file of [...job.testFiles, ...job.ownTests]) {
    emit({ kind: 'loading', file })
    await reportingIfStuck(sandboxes.run({ job, file, emit }), emit).catch((error: unknown) => {
      emit({ kind: 'load-error', failure: failureOf(error) })
    })
  }
  disconnect?.()
  // Jest writes to the disk too, and reports a full one as a failure of the code.
  if (diskFailure)
    throw Object.assign(new Error(diskFailure.message.replace(/^Error: /, '')), {
      code: diskFailure.diskError,
    })
  // A timer that the code left behind would fire in the middle of the next job.
  await setImmediate()
  if (hasChangedBuiltIns?.() || hasPendingWork()) return 'unusable'
  if (job.preparesNext) prepareNext = () => sandboxes.prepare(job)
  return process.memoryUsage.rss() > LARGE_BYTES ? 'large' : 'good'
}

// In this order, because the channel's own timer must not count as work left behind.
serve(run, () => {
  saveCodeCache()
  saveLibraryScripts()
  prepareNext?.()
  prepareNext = undefined
})
trackTimers()
