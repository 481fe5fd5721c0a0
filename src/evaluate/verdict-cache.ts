import { fingerprint } from '../base/hash'
import { codeHash, specHash } from '../runner/job'
import type { Verdict } from '../runner/verdict'
import { Cache } from '../workspace/cache'
import type { Target } from './target'

interface CachedVerdict {
  readonly verdict: Verdict
  readonly timeLimit: number
}

/** The same for two targets that must get the same verdict, given enough time. */
export function cacheKeyOf({ code, spec, trust }: Target): string {
  const { dialect, solution, testFiles, specTypeErrors, renamed } = spec
  return fingerprint([
    codeHash(code),
    code.entry,
    trust === 'full',
    specHash(spec),
    dialect,
    solution,
    testFiles,
    specTypeErrors,
    renamed,
  ])
}

/** Only a review is cached. Anywhere else the user has asked for this one run. */
function cacheOf({ origin }: Target): Cache<CachedVerdict> | undefined {
  return origin.kind === 'review' ? new Cache(origin.workspace, 'verdicts') : undefined
}

export function readCachedVerdict(target: Target, timeLimit: number): Verdict | undefined {
  const cached = cacheOf(target)?.get(cacheKeyOf(target))
  // With more time, what timed out might finish.
  const mightFinish = cached?.verdict.status === 'timeout' && cached.timeLimit < timeLimit
  return mightFinish ? undefined : cached?.verdict
}

export function cacheVerdict(target: Target, timeLimit: number, verdict: Verdict): void {
  // A run that finished, or that had more time, says more than this timeout.
  if (verdict.status === 'timeout' && readCachedVerdict(target, timeLimit)) return
  cacheOf(target)?.set(cacheKeyOf(target), { verdict, timeLimit })
}
