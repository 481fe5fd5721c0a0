import { type Job, type LocatedCode, realPathOf, type Spec } from './job'

export interface DebugRequest {
  readonly port: number
  /** Where the test starts, if the run is to stop there. */
  readonly stopAt?: { readonly file: string; readonly line: number }
  /** Gets the address at which the run waits for a debugger. */
  readonly onListening: (url: string) => void
}

const FUNCTION_START = /=>\s*\{|\bfunction\s*\([^)]*\)\s*\{/

/** The statement goes on the line of the `{`, so that no line gets another number. */
function withStop(text: string, line: number): string {
  const lines = text.split('\n')
  const rest = lines
    .slice(line - 1)
    .join('\n')
    .replace(FUNCTION_START, '$& debugger;')
  return [...lines.slice(0, line - 1), rest].join('\n')
}

export function jobToDebug(
  job: Job,
  spec: Spec,
  code: LocatedCode,
  { port, stopAt }: DebugRequest,
): Job {
  const originals = Object.fromEntries(
    Object.entries(job.files).map(([name, text]) => [
      name,
      { path: realPathOf(name, spec, code), text },
    ]),
  )
  const files = { ...job.files }
  if (stopAt) files[stopAt.file] = withStop(files[stopAt.file] ?? '', stopAt.line)
  return { ...job, files, debugging: { port, originals } }
}
