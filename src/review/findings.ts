import { checkChallenges } from '../challenge/check'
import { Observer, withObserver } from '../challenge/observer'
import { recordChallenges } from '../challenge/record'
import type { Tools } from '../challenge/tools'
import type { Finding } from '../compare/finding'
import { iterationOf, withConsent } from '../evaluate/target'
import { cacheKeyOf } from '../evaluate/verdict-cache'
import { passesEveryTest, type Verdict } from '../runner/verdict'
import { challengesOf } from '../track/challenge'
import { exerciseText } from '../track/exercise'
import { Cache } from '../workspace/cache'
import type { Workspace } from '../workspace/workspace'
import type { ReviewItem } from './review'

const keyOf = ({ target, exercise }: ReviewItem): unknown[] => [
  cacheKeyOf(target),
  exercise && [exerciseText(exercise, 'probe.ts'), exercise.challenges],
  // Challenges are recorded for each author, so the same code from another is examined again.
  iterationOf(target)?.author,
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
    private readonly workspace: Workspace,
    private readonly tools: Tools,
  ) {
    this.cache = new Cache(workspace, 'findings')
  }

  /** This runs nothing. */
  get(item: ReviewItem): Finding[] | undefined {
    return this.cache.get(keyOf(item))
  }

  /** Checks the challenges too. This runs someone's code, so whoever calls it has the mentor's consent. */
  async examine(item: ReviewItem): Promise<void> {
    const { exercise, target } = item
    const verdict = this.tools.evaluator.cachedVerdict(target)
    if (!exercise || !canExamine(item, verdict) || this.get(item)) return
    await withObserver(
      new Observer(exercise, withConsent(target), this.tools),
      async (observer) => {
        const findings = [...(await observer.findings()), ...(await observer.slowGrowth())]
        const challenges = verdict?.status === 'pass' ? challengesOf(exercise) : []
        const solution = { workspace: this.workspace, slug: exercise.slug }
        recordChallenges(solution, target, await checkChallenges(challenges, observer))
        this.cache.set(keyOf(item), findings)
      },
    )
  }
}
