import { UserError } from '../base/errors'
import { type Notice, notice } from '../base/notice'
import { warn } from '../base/warnings'
import type { LocatedCode, Spec } from '../runner/job'
import type { Reference } from '../track/exercise'
import { knownFlawOf } from '../track/known-flaw'
import { decodeFiles, encodingNotices, type RawCode } from '../workspace/code'
import type { Iteration } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'

/** Seconds for one test. Exercism gives a run 20, and what passes there must pass here. */
const TIME_LIMITS: Readonly<Record<Spec['dialect'], number>> = { track: 10, exercism: 20 }

/**
 * `full` is the user's own code and the track's. `confined` is someone else's that the user has
 * agreed to run. Code that `needs-consent` cannot be run at all.
 */
export type Trust = 'full' | 'confined' | 'needs-consent'

interface SavedOrigin {
  readonly workspace: Workspace
  readonly iteration: Iteration
}

/** Where a target comes from. `Evaluator` goes by this to cache a verdict and to record it. */
export type Origin =
  | { readonly kind: 'working-copy' | 'file' }
  | { readonly kind: 'reference'; readonly reference: Reference }
  /** An iteration that a command only looks at. */
  | { readonly kind: 'iteration'; readonly iteration: Iteration }
  /** The working copy, just saved as an iteration. It is not `isNew` if that was there already. */
  | ({ readonly kind: 'submission'; readonly isNew: boolean } & SavedOrigin)
  | ({ readonly kind: 'review' } & SavedOrigin)

/** Some code, with everything that decides its verdict. */
export interface Target {
  /** As a user would type it: `current`, `2`, `example/2`, `ref/single-minutes`, or a path. */
  readonly name: string
  readonly code: LocatedCode
  /** The same code byte for byte, for saving. It never holds the learner's own tests. */
  readonly raw: RawCode
  readonly spec: Spec
  readonly trust: Trust
  /** Seconds for one test, unless --timeout says otherwise. */
  readonly timeLimit: number
  readonly origin: Origin
  /** What was noticed in reading it. These come first among the notices of its verdict. */
  readonly notices: readonly Notice[]
}

type TargetParts = Pick<Target, 'name' | 'raw' | 'spec' | 'trust' | 'origin'> & {
  readonly folder: string
}

export function createTarget({ folder, ...parts }: TargetParts): Target {
  const { raw, spec } = parts
  const code = { entry: raw.entry, files: decodeFiles(raw.files), folder }
  const notices = [...(spec.notices ?? []), ...encodingNotices(folder, raw.files)]
  return withSpec({ ...parts, code, notices }, spec)
}

/** The spec decides the time limit. It is code too, so someone else's confines the run. */
export function withSpec(target: Omit<Target, 'timeLimit'>, spec: Spec): Target {
  const trust = spec.isForeign && target.trust === 'full' ? 'confined' : target.trust
  return { ...target, spec, trust, timeLimit: TIME_LIMITS[spec.dialect] }
}

/** Call this only after the user has said yes. */
export function withConsent(target: Target): Target {
  return target.trust === 'needs-consent' ? { ...target, trust: 'confined' } : target
}

/** Everything that runs a target's code asks this, so nothing can run it without consent. */
export function runsConfined({ name, trust }: Target): boolean {
  if (trust !== 'needs-consent') return trust === 'confined'
  throw new UserError(
    `${name} came from someone else, so it was not run. \`reprise test\` with --run runs it, confined.`,
  )
}

/** Node's permission model does not allow its inspector. */
export function needDebuggable({ name, trust }: Target): void {
  if (trust === 'full') return
  throw new UserError(
    `${name} came from someone else, so it runs confined, and cannot be debugged. ` +
      'If you trust it, `reprise restore` with --run makes it your working copy.',
  )
}

/** What is saved and compared is judged by the spec alone. */
export function withoutOwnTests(target: Target): Target {
  return { ...target, code: { ...target.code, files: decodeFiles(target.raw.files), ownTests: [] } }
}

export function iterationOf({ origin }: Target): Iteration | undefined {
  return 'iteration' in origin ? origin.iteration : undefined
}

/** For the commands that show code and no verdict, which is where notices usually go. */
export function warnOfEncodings(...targets: readonly Target[]): void {
  warn(...targets.flatMap(({ notices }) => notices).filter(({ kind }) => kind === 'encoding'))
}

/** For the commands that use a reference's code without describing it. */
export function warnOfKnownFlaws(...targets: readonly Target[]): void {
  for (const { name, origin } of targets) {
    const flaw = origin.kind === 'reference' && knownFlawOf(origin.reference)
    if (flaw) warn(notice('known-flaw', `${name} has a known flaw: ${flaw}`))
  }
}
