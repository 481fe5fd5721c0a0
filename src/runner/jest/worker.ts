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

const pendingWork = (): number => process.getActiveResourcesInfo().length

async function run(job: JestRequest, emit: (event: JestEvent) => void): Promise<Condition> {
  const runFile = await project
  captureStandardStreams()
  layOut(job.files)
  const pendingBefore = pendingWork()
  for (const file of [...job.testFiles, ...job.ownTests]) {
    beginRun({ job, file, emit })
    emit({ kind: 'loading', file })
    await runFile(pathOf(file)).catch((error: unknown) => {
      emit({ kind: 'broke', failure: failureOf(error) })
    })
  }
  // A timer that the code left behind would fire in the middle of the next job.
  await new Promise((resolve) => setImmediate(resolve))
  if (pendingWork() > pendingBefore + 1) return 'tainted'
  return process.memoryUsage.rss() > WORN_BYTES ? 'worn' : 'fresh'
}

serve(run, saveCodeCache)
