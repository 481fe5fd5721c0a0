// Jest's own test framework, which a prepared sandbox loads before it knows its test file.
import { createRequire } from 'node:module'
import path from 'node:path'
import type { JestEnvironment } from '@jest/environment'
import type { Config } from '@jest/types'
import type Runtime from 'jest-runtime'
import { warmUpFastCheck } from './warm-up'

type Framework = (
  globalConfig: Config.GlobalConfig,
  config: Config.ProjectConfig,
  environment: JestEnvironment,
  runtime: Runtime,
  file: string,
) => Promise<unknown>

// It has no type declarations.
const { default: runCircus } = createRequire(__filename)('jest-circus/runner') as {
  default: Framework
}

const CIRCUS = path.join(path.dirname(require.resolve('jest-circus/runner')), 'jestAdapterInit.js')
/** Nearly every spec imports these. */
const FAST_CHECK = require.resolve('fast-check')
const EXPECT_TYPE = require.resolve('expect-type')

let nextFile: Promise<string> | undefined

/** The next sandbox loads what it can, and then waits for this file. */
export function waitInNextSandbox(file: Promise<string>): void {
  nextFile = file
  // It may be rejected before the sandbox has come to wait for it.
  file.catch(() => {})
}

export default async function runFramework(
  ...[globalConfig, config, environment, runtime, file]: Parameters<Framework>
): Promise<unknown> {
  const awaited = nextFile
  nextFile = undefined
  if (awaited !== undefined) {
    runtime.requireInternalModule(CIRCUS)
    runtime.requireModule(EXPECT_TYPE)
    warmUpFastCheck(runtime.requireModule(FAST_CHECK))
  }
  // Without the last argument, Jest copies no results for its reporters. We have none.
  return runCircus(globalConfig, config, environment, runtime, (await awaited) ?? file)
}
