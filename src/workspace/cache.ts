// What is slow to work out, kept in .reprise/. A failure to read it is only a cache miss.
import fs from 'node:fs'
import { fingerprint } from '../base/hash'
import { toolVersion } from '../base/installation'
import { errorCode } from '../base/errors'
import { replaceFile } from './atomic'
import { cacheFile, type Workspace } from './workspace'

const CACHE_FORMAT = 1

interface Stored<Value> {
  readonly format: number
  readonly value: Value
  /** Of the value, so that a damaged file is never believed. */
  readonly check: string
}

/** Values of one kind, by a key of any JSON. Another version of the tool sees none of them. */
export class Cache<Value> {
  private readonly version = toolVersion()

  constructor(
    private readonly workspace: Workspace,
    private readonly kind: string,
  ) {}

  get(key: unknown): Value | undefined {
    try {
      const stored = JSON.parse(fs.readFileSync(this.fileFor(key), 'utf8')) as Stored<Value>
      const isSound = stored.format === CACHE_FORMAT && stored.check === fingerprint(stored.value)
      return isSound ? stored.value : undefined
    } catch {
      return undefined
    }
  }

  set(key: unknown, value: Value): Value {
    const stored: Stored<Value> = { format: CACHE_FORMAT, value, check: fingerprint(value) }
    try {
      replaceFile(this.fileFor(key), JSON.stringify(stored))
    } catch (error) {
      if (errorCode(error) === undefined) throw error
    }
    return value
  }

  private fileFor(key: unknown): string {
    return cacheFile(this.workspace, this.kind, `${fingerprint([this.version, key])}.json`)
  }
}
