// V8 runs a function slowly until it has run it many times. These use the time between two saves.
import type FastCheck from 'fast-check'
import ts from 'typescript'
import type { Job } from '../job'

const COMPILER_WARM_UP_MS = 500
const SAMPLES = 300

let isCompilerWarm = false

export function warmUpCompiler({ files, solution }: Job): void {
  const text = files[solution]
  if (isCompilerWarm || text === undefined) return
  isCompilerWarm = true
  const compilerOptions = { module: ts.ModuleKind.CommonJS, sourceMap: true }
  const end = performance.now() + COMPILER_WARM_UP_MS
  while (performance.now() < end) ts.transpileModule(text, { compilerOptions })
}

/** Each sandbox has a copy of its own. A sample with its own seed changes nothing in it. */
export function warmUpFastCheck(fc: typeof FastCheck): void {
  fc.sample(fc.oneof(fc.integer(), fc.array(fc.nat(9), { maxLength: 3 })), {
    seed: 1,
    numRuns: SAMPLES,
  })
}
