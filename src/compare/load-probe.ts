import path from 'node:path'
import { errorMessage, UserError } from '../base/errors'
import { isFile, shownPath } from '../base/files'
import type { Checker } from '../runner/checker/checker'
import { type Code, codeHash } from '../runner/job'
import type { Exercise } from '../track/exercise'
import type { Probe } from '../track/probe'
import { decodeFiles, readCode } from '../workspace/code'
import { type Compiled, loadModules } from './modules'

export interface LoadedProbe extends Probe {
  /** For the processes that time its workloads. */
  readonly compiled: Compiled
}

export type Transpiler = Pick<Checker, 'transpile'>

/** Watch mode asks for the same probe after every save. */
let latest: { readonly key: string; readonly probe: LoadedProbe } | undefined

export async function compile(code: Code, checker: Transpiler): Promise<Compiled> {
  return { entry: code.entry, files: await checker.transpile(code.files) }
}

/** A probe belongs to the track and not to a learner, so it may run in the command's process. */
export async function loadProbe(exercise: Exercise, checker: Transpiler): Promise<LoadedProbe> {
  const file = path.join(exercise.folder, 'probe.ts')
  if (!isFile(file)) return { subjects: [], workloads: [], compiled: { entry: '', files: {} } }
  const { entry, files } = readCode(file)
  const code = { entry, files: decodeFiles(files) }
  const key = codeHash(code)
  if (latest?.key === key) return latest.probe
  const compiled = await compile(code, checker)
  try {
    const probe = loadModules(compiled).probe as Partial<Probe> | undefined
    if (!Array.isArray(probe?.subjects) || !Array.isArray(probe.workloads)) {
      throw new Error('it must export `probe`, with `subjects` and `workloads`')
    }
    latest = { key, probe: { ...(probe as Probe), compiled } }
    return latest.probe
  } catch (error) {
    throw new UserError(`${shownPath(file)} cannot be loaded: ${errorMessage(error)}.`)
  }
}
