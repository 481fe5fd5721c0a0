// Findings and challenges, which take a run of their own. Both are written for the track's spec.
import { checkChallenges } from '../challenge/check'
import { Observer, withObserver } from '../challenge/observer'
import { recordChallenges } from '../challenge/record'
import type { Finding } from '../compare/finding'
import { iterationOf, withConsent } from '../evaluate/target'
import { cacheKeyOf } from '../evaluate/verdict-cache'
import { passesEveryTest, scoreOf, type Verdict } from '../runner/verdict'
import { challengesOf } from '../track/challenge'
import { exerciseText } from '../track/exercise'
import { Cache } from '../workspace/cache'
import { type Iteration, ME } from '../workspace/iteration'
import { hasOurApi } from './result-summary'
import type { Review, ReviewItem } from './review'

const keyOf = ({ target, exercise }: ReviewItem): unknown[] => [
  cacheKeyOf(target),
  exercise && [exerciseText(exercise, 'probe.ts'), exercise.challenges],
  // Challenges are recorded for each author, so the same code from another is examined again.
  iterationOf(target)?.author,
]

/** What is known without a run. For an iteration without a spec of its own, the two are the same. */
export interface KnownVerdicts {
  readonly byOwnSpec: Verdict | undefined
  readonly byTrackSpec: Verdict | undefined
}

/** A probe says nothing useful about code that is not finished, or that it cannot call. */
function isFitToProbe({ byOwnSpec, byTrackSpec }: KnownVerdicts): boolean {
  if (byTrackSpec === undefined || !hasOurApi(scoreOf(byTrackSpec))) return false
  return [byOwnSpec, byTrackSpec].some((each) => each !== undefined && passesEveryTest(each))
}

export class FindingsCache {
  private readonly cache: Cache<Finding[]>

  constructor(private readonly review: Review) {
    this.cache = new Cache(review.workspace, 'findings')
  }

  /** This runs nothing. */
  get(iteration: Iteration): Finding[] | undefined {
    return this.cache.get(keyOf(this.review.itemOf(iteration, true)))
  }

  verdictsOf(iteration: Iteration): KnownVerdicts {
    const [byOwnSpec, byTrackSpec] = [false, true].map((isByTrack) =>
      this.review.evaluator.cachedVerdict(this.review.itemOf(iteration, isByTrack).target),
    )
    return { byOwnSpec, byTrackSpec }
  }

  /** Work with a spec of its own is first tried with the track's, which shows whose API it has. */
  canExamine({ slug }: Iteration, known: KnownVerdicts): boolean {
    if (this.review.exercises.get(slug).exercise === undefined) return false
    return known.byTrackSpec ? isFitToProbe(known) : known.byOwnSpec?.kind === 'finished'
  }

  /** Checks the challenges too. This runs someone's code, so whoever calls it has the mentor's consent. */
  async examine(iteration: Iteration, signal?: AbortSignal): Promise<void> {
    const { review } = this
    const item = review.itemOf(iteration, true)
    const { exercise } = item
    const { byOwnSpec, byTrackSpec } = this.verdictsOf(iteration)
    if (!exercise || !this.canExamine(iteration, { byOwnSpec, byTrackSpec })) return
    const target = withConsent(item.target)
    const verdict = await review.evaluator.evaluate(target, { signal })
    if (!isFitToProbe({ byOwnSpec, byTrackSpec: verdict }) || this.get(iteration)) return

    // The user's own challenges are their progress, which only the track's spec can give.
    const passes =
      verdict.status === 'pass' || (iteration.author !== ME && byOwnSpec?.status === 'pass')
    await withObserver(new Observer(exercise, target, review, { signal }), async (observer) => {
      const findings = [...(await observer.findings()), ...(await observer.slowGrowth())]
      const results = await checkChallenges(passes ? challengesOf(exercise) : [], observer)
      recordChallenges({ workspace: review.workspace, slug: exercise.slug }, target, results)
      this.cache.set(keyOf(item), findings)
    })
    review.queue.forget(iteration)
  }
}
