import type { Scenario, Step, Subject } from '../../track/probe'
import type { Compiled } from '../modules'

/** A scenario as plain data. Its start is the first of its calls. */
export interface Script {
  readonly callee: string
  readonly args: readonly string[]
  readonly steps: readonly Step[]
}

export function scriptOf({ start, steps = [] }: Scenario): Script {
  return { callee: start.callee, args: start.args, steps }
}

/** What one call did. Values are written as source code. */
export interface CallResult {
  /** What it returned, if that counts, or `throws Class: message`. */
  readonly result?: string
  /** What `observe` showed afterwards. */
  readonly state?: string
  readonly isAsync?: true
  /** It returned something that could be mutated. */
  readonly isMutable?: true
  readonly changedReceiver?: Change
  readonly changedArgument?: Change & { readonly index: number }
  /** `mutation` is what was done to the result, with `$` for it. */
  readonly leak?: Change & { readonly mutation: string; readonly seenBy: 'observe' | 'repeat' }
}

export interface Change {
  readonly before: string
  readonly after: string
}

/** The start, and then each step. Code that hung or crashed leaves none. */
export type Trace = readonly CallResult[] | undefined

export const THROWS = 'throws '
export const threw = (result: string | undefined): boolean => result?.startsWith(THROWS) ?? false

export interface Conditions {
  /** Changes whatever is returned, to see whether the inside changes with it. */
  readonly mutatesResults?: boolean
  readonly timeZone?: string
  /** Loads the solution anew for each script, so that none sees what another left in the module. */
  readonly alone?: boolean
}

export interface ScenarioRequest extends Conditions, Pick<Subject, 'observe'> {
  readonly solution: Compiled
  readonly scripts: readonly Script[]
}

export type ScenarioEvent = 'ready' | readonly CallResult[]
