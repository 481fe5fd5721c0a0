import os from 'node:os'
import { packageRoot } from '../base/installation'
import type { SourceFiles } from '../base/source-text'
import type { Target } from '../evaluate/target'
import { cacheKeyOf } from '../evaluate/verdict-cache'
import { Cache } from '../workspace/cache'
import type { Workspace } from '../workspace/workspace'
import type { EarlierSamples, Samples } from './cost/measure'
import type { Transpiler } from './load-probe'

/** What was worked out for references. They seldom change, and each key holds all that its value depends on. */
export class ReferenceCache {
  private readonly cache: Cache<unknown>

  /** With `fresh` nothing is read, and the new results are kept. */
  constructor(
    workspace: Workspace | undefined,
    private readonly fresh = false,
  ) {
    this.cache = new Cache(workspace ?? { root: packageRoot }, 'references')
  }

  /** For any other target it only does the work. `isSound` keeps out what a busy machine may have caused. */
  remember<Value>(
    target: Target,
    key: unknown,
    work: () => Promise<Value>,
    isSound?: (value: Value) => boolean,
  ): Promise<Value> {
    return target.origin.kind === 'reference'
      ? this.getOrSet([cacheKeyOf(target), key], work, isSound)
      : work()
  }

  /** For the track's own files. With it, references alone need no compiler. */
  transpiler(compiler: Transpiler): Transpiler {
    return {
      transpile: (files: SourceFiles) => this.getOrSet(files, () => compiler.transpile(files)),
    }
  }

  samplesOf(target: Target, probeKey: unknown): EarlierSamples | undefined {
    if (target.origin.kind !== 'reference') return undefined
    // A workspace may be shared between machines.
    const key = [cacheKeyOf(target), probeKey, 'samples', os.hostname(), os.cpus()[0]?.model]
    return {
      samples: this.get<Samples[]>(key),
      keep: (samples) => this.cache.set(key, samples),
    }
  }

  private get<Value>(key: unknown): Value | undefined {
    return this.fresh ? undefined : (this.cache.get(key) as Value | undefined)
  }

  private async getOrSet<Value>(
    key: unknown,
    work: () => Promise<Value>,
    isSound: (value: Value) => boolean = () => true,
  ): Promise<Value> {
    const known = this.get<Value>(key)
    if (known !== undefined) return known
    const value = await work()
    if (isSound(value)) this.cache.set(key, value)
    return value
  }
}
