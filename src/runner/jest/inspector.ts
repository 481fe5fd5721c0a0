// Lets a debugger see the user's real files, although Jest runs copies of them.
import { pathToFileURL } from 'node:url'
import type { Debugging } from '../job'
import { currentRun } from './current-run'
import type { JestEvent } from './events'
import { nameOf } from './job-folder'

const HOST = '127.0.0.1'
const MAP_PREFIX = '//# sourceMappingURL=data:application/json;charset=utf-8;base64,'

/** Blocks until a debugger has connected. Returns the way to disconnect it. */
export function waitForDebugger({ port }: Debugging, emit: (event: JestEvent) => void): () => void {
  const inspector = process.getBuiltinModule('node:inspector')
  inspector.open(port, HOST)
  // The port is taken, so the system chooses one.
  if (inspector.url() === undefined) inspector.open(0, HOST)
  emit({ kind: 'listening', url: inspector.url() ?? '' })
  inspector.waitForDebugger()
  return () => inspector.close()
}

/** The compiled code of one of the job's files, with the real file as its name and its source. */
export function pointedAtOriginal(code: string, file: string): string {
  const original = currentRun().job.debugging?.originals[nameOf(file)]
  const start = code.lastIndexOf(MAP_PREFIX)
  if (original === undefined || start === -1) return code
  const url = pathToFileURL(original.path).href
  const map = JSON.parse(atob(code.slice(start + MAP_PREFIX.length))) as { mappings: string }
  const moved = {
    version: 3,
    names: [],
    mappings: map.mappings,
    sources: [url],
    sourcesContent: [original.text],
  }
  const encoded = Buffer.from(JSON.stringify(moved)).toString('base64')
  return `${code.slice(0, start)}//# sourceURL=${url}\n${MAP_PREFIX}${encoded}`
}
