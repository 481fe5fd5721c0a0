import fs from 'node:fs'
import path from 'node:path'
import type { Config } from '@jest/types'
import { readConfig } from 'jest-config'
import { ModuleMap } from 'jest-haste-map'
import Resolver from 'jest-resolve'
import TestRunner, { type Test, type TestWatcher } from 'jest-runner'
import Runtime from 'jest-runtime'
import { compilerOptionsFor } from '../compiler-options'
import { currentRun } from './current-run'
import { jobRoot, scratch } from './job-folder'
import { compileLibrariesOnce, trackAsyncStorage } from './repeated-runs'

/** Runs one test file. It rejects with whatever was thrown if the file cannot be loaded. */
export type RunFile = (file: string) => Promise<void>

const SEPARATOR = String.raw`[\\/]`

function writeTsconfig(): string {
  const tsconfig = path.join(scratch, 'tsconfig.json')
  // Only transpiled here. The type checker runs at the same time, in a process of its own.
  const compilerOptions = { ...compilerOptionsFor('track'), isolatedModules: true, rootDir: '.' }
  fs.writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: [], references: [] }))
  return tsconfig
}

function configuration(): Config.InitialOptions {
  // Stops the search for a package.json, which would go on outside the scratch folder.
  fs.writeFileSync(path.join(scratch, 'package.json'), '{}')
  // Jest matches this against native paths, and leaves a `/` in it as it is.
  const jobCode = [path.basename(scratch), path.basename(jobRoot), '.*\\.[cm]?[jt]s$'].join(
    SEPARATOR,
  )
  return {
    rootDir: scratch,
    cache: false,
    cacheDirectory: path.join(scratch, 'cache'),
    transform: { [jobCode]: [require.resolve('ts-jest'), { tsconfig: writeTsconfig() }] },
    transformIgnorePatterns: [],
    testEnvironment: require.resolve('./environment'),
    testEnvironmentOptions: { globalsCleanup: 'off' },
    // The parent keeps the time, since only another process can stop a loop.
    testTimeout: 2 ** 31 - 1,
    prettierPath: null,
    // We read each error's own stack. Jest's report of it takes time, and is never shown.
    noStackTrace: true,
  }
}

/** The `resolver` option comes too late: Jest uses its native one to read the options. */
function useOurResolver(): void {
  const findNodeModule = Resolver.findNodeModule.bind(Resolver)
  const resolver = require.resolve('./resolver')
  Resolver.findNodeModule = (name, options) => findNodeModule(name, { ...options, resolver })
}

/**
 * Jest from its runner down. `runCLI` would add a crawl of the files, reporters and a scheduler,
 * and would read the configuration again for every run.
 */
export async function openProject(): Promise<RunFile> {
  useOurResolver()
  compileLibrariesOnce(() => currentRun().emit({ kind: 'evaluating' }))
  const releaseStorage = trackAsyncStorage()
  const argv = { $0: 'jest', _: [], seed: 1 }
  const { globalConfig, projectConfig } = await readConfig(argv, configuration(), false, scratch)
  fs.mkdirSync(projectConfig.cacheDirectory, { recursive: true })
  const watcher = { isInterrupted: () => false } as TestWatcher

  return async (file) => {
    const resolver = Runtime.createResolver(projectConfig, ModuleMap.create(scratch))
    const test = { path: file, context: { config: projectConfig, resolver } } as Test
    const runner = new TestRunner(globalConfig, {})
    const thrown: unknown[] = []
    runner.on('test-file-failure', ([, error]) => void thrown.push(error))
    await runner.runTests([test], watcher, { serial: true })
    releaseStorage()
    if (thrown.length > 0) throw thrown[0]
  }
}
