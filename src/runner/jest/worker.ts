import { setImmediate } from 'node:timers/promises'
import { serve } from '../process/channel'
import { preloadTypeScript } from '../process/code-cache'
import { beginRun } from './current-run'
import type { Condition, JestEvent, JestRequest } from './events'
import { failureOf } from './failure'
import { layOut, pathOf } from './job-folder'
import { captureStandardStreams } from './printing'

/** Jest keeps a little of every run, so a worker is replaced once it has grown this big. */
const WORN_BYTES = 300 * 2 ** 20

const saveCodeCache = preloadTypeScript('jest')
const project = import('./project').then(({ openProject }) => openProject())

/** Timers, sockets and the like. The pipes are our own line to the parent. */
function hasPendingWork(): boolean {
  return process.getActiveResourcesInfo().some((kind) => kind !== 'PipeWrap')
}

async function run(job: JestRequest, emit: (event: JestEvent) => void): Promise<Condition> {
  const runFile = await project
  captureStandardStreams()
  layOut(job.files)
  for (const file of [...job.testFiles, ...job.ownTests]) {
    beginRun({ job, file, emit })
    emit({ kind: 'loading', file })
    await runFile(pathOf(file)).catch((error: unknown) => {
      emit({ kind: 'broke', failure: failureOf(error) })
    })
  }
  // A timer that the code left behind would fire in the middle of the next job.
  await setImmediate()
  if (hasPendingWork()) return 'tainted'
  return process.memoryUsage.rss() > WORN_BYTES ? 'worn' : 'fresh'
}

serve(run, saveCodeCache)
