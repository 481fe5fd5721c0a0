import { examine } from '../compare/examine'
import type { Finding } from '../compare/finding'
import type { Evaluator } from '../evaluate/evaluator'
import { withConsent } from '../evaluate/target'
import { cacheKeyOf } from '../evaluate/verdict-cache'
import { passesEveryTest, type Verdict } from '../runner/verdict'
import { exerciseText } from '../track/exercise'
import { Cache } from '../workspace/cache'
import type { Workspace } from '../workspace/workspace'
import type { ReviewItem } from './review'

const keyOf = ({ target, exercise }: ReviewItem): unknown[] => [
  cacheKeyOf(target),
  exercise && exerciseText(exercise, 'probe.ts'),
]

/** A probe is written for our spec, and says nothing useful about code that fails it. */
export function canExamine(
  { exercise, target }: ReviewItem,
  verdict: Verdict | undefined,
): boolean {
  const isOurs = exercise !== undefined && target.spec.dialect === 'track'
  return isOurs && verdict !== undefined && passesEveryTest(verdict)
}

export class FindingsCache {
  private readonly cache: Cache<Finding[]>

  constructor(
    workspace: Workspace,
    private readonly evaluator: Evaluator,
  ) {
    this.cache = new Cache(workspace, 'findings')
  }

  /** This runs nothing. */
  get(item: ReviewItem): Finding[] | undefined {
    return this.cache.get(keyOf(item))
  }

  /** This runs someone's code, so whoever calls it has the mentor's consent. */
  async examine(item: ReviewItem): Promise<void> {
    const { exercise, target } = item
    if (!exercise || !canExamine(item, this.evaluator.cachedVerdict(target)) || this.get(item))
      return
    this.cache.set(
      keyOf(item),
      await examine(exercise, withConsent(target), this.evaluator.checker),
    )
  }
}
