import fs from 'node:fs'
import path from 'node:path'
import type { Config } from '@jest/types'
import { readConfig } from 'jest-config'
import { ModuleMap } from 'jest-haste-map'
import Resolver from 'jest-resolve'
import TestRunner, { type Test, type TestWatcher } from 'jest-runner'
import Runtime from 'jest-runtime'
import { fingerprint } from '../../base/hash'
import { isBefore } from '../../base/versions'
import { compilerOptionsFor } from '../compiler-options'
import type { Job } from '../job'
import type { Settings } from '../settings'
import { currentRun } from './current-run'
import { pointedAtOriginal } from './inspector'
import { jobRoot, scratch } from './job-folder'
import { compileFilesOnce, trackAsyncStorage } from './repeated-runs'
import { JEST_TIMEOUT_MS } from './timers'

/** Runs one test file. It rejects with whatever was thrown if the file cannot be loaded. */
export type RunFile = (file: string, variant: Variant) => Promise<void>

const SEPARATOR = String.raw`[\\/]`

/** All of a job that changes Jest's configuration. Most jobs have the same. */
export interface Variant {
  readonly flags: Settings['flags']
  readonly hasOldSnapshots: boolean
  readonly packageFolders: readonly string[]
}

export function variantOf({ settings = {}, packageFolders = [] }: Job): Variant {
  const { experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields } =
    settings.flags ?? {}
  const flags = Object.entries({
    experimentalDecorators,
    emitDecoratorMetadata,
    useDefineForClassFields,
  })
  return {
    flags: Object.fromEntries(flags.filter(([, isOn]) => isOn)),
    hasOldSnapshots: settings.jest !== undefined && isBefore(settings.jest, '29.0'),
    packageFolders,
  }
}

function writeTsconfig({ flags }: Variant): string {
  const tsconfig = path.join(scratch, `tsconfig-${fingerprint(flags)}.json`)
  // Only transpiled here. The type checker runs at the same time, in a process of its own.
  const compilerOptions = {
    ...compilerOptionsFor('track', { flags }),
    isolatedModules: true,
    rootDir: '.',
  }
  fs.writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: [], references: [] }))
  return tsconfig
}

/** Jest matches a pattern against native paths, and leaves a `/` in it as it is. */
function codeBelow(...folders: string[]): string {
  const literal = (name: string): string => name.replace(/[^\w-]/g, '.')
  return [...folders.map(literal), '.*\\.[cm]?[jt]s$'].join(SEPARATOR)
}

function configuration(variant: Variant): Config.InitialOptions {
  // Stops the search for a package.json, which would go on outside the scratch folder.
  fs.writeFileSync(path.join(scratch, 'package.json'), '{}')
  const jobCode = codeBelow(path.basename(scratch), path.basename(jobRoot))
  const packages = variant.packageFolders.map(
    (folder) =>
      [codeBelow(...folder.split(path.sep)), require.resolve('./package-transformer')] as const,
  )
  return {
    rootDir: scratch,
    cache: false,
    cacheDirectory: path.join(scratch, 'cache'),
    transform: {
      [jobCode]: [require.resolve('ts-jest'), { tsconfig: writeTsconfig(variant) }],
      ...Object.fromEntries(packages),
    },
    transformIgnorePatterns: [],
    testRunner: require.resolve('./framework'),
    testEnvironment: require.resolve('./environment'),
    testEnvironmentOptions: { globalsCleanup: 'off' },
    testTimeout: JEST_TIMEOUT_MS,
    prettierPath: null,
    ...(variant.hasOldSnapshots && {
      snapshotFormat: { escapeString: true, printBasicPrototype: true },
    }),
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
export function openProject(): RunFile {
  useOurResolver()
  compileFilesOnce((code, file) => {
    currentRun().emit({ kind: 'evaluating' })
    return pointedAtOriginal(code, file)
  })
  const releaseStorage = trackAsyncStorage()
  const watcher = { isInterrupted: () => false } as TestWatcher
  const configs = new Map<string, ReturnType<typeof readConfig>>()
  // With `ci`, a snapshot that is not saved fails. Otherwise Jest would save it, and pass.
  const argv = { $0: 'jest', _: [], seed: 1, ci: true }

  return async (file, variant) => {
    const key = JSON.stringify(variant)
    const config = configs.get(key) ?? readConfig(argv, configuration(variant), false, scratch)
    configs.set(key, config)
    const { globalConfig, projectConfig } = await config
    fs.mkdirSync(projectConfig.cacheDirectory, { recursive: true })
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
