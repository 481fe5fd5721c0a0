// What can be said of code by reading it. Nothing here runs anyone's code.
import { type Advice, NOT_ANALYZED } from '../advice/advice'
import type { Adviser } from '../advice/adviser'
import { knownDesigns } from '../advice/recognise'
import { fingerprint } from '../base/hash'
import { readText } from '../base/source-text'
import { fullAdvice } from '../challenge/full-advice'
import { type Nearest, nearestReference } from '../compare/nearest'
import { codeHash } from '../runner/job'
import { type Exercise, referencesOf } from '../track/exercise'
import { Cache } from '../workspace/cache'
import type { Workspace } from '../workspace/workspace'
import type { ReviewItem } from './review'

export interface CodeAnalysis {
  readonly advice: readonly Advice[]
  /** None for a slug that is not in the track. */
  readonly nearest: Nearest | undefined
}

/** The compiler and ESLint are loaded only when the cache has no answer. */
export class CodeAnalyzer {
  private readonly advice: Cache<Advice[]>
  private readonly designs: Cache<Nearest>
  private readonly versions = new WeakMap<Exercise, string>()

  constructor(
    workspace: Workspace,
    private readonly adviser: Adviser,
  ) {
    this.advice = new Cache(workspace, 'advice')
    this.designs = new Cache(workspace, 'designs')
  }

  async read(item: ReviewItem): Promise<CodeAnalysis> {
    const [advice, nearest] = await Promise.all([this.advise(item), this.nearest(item)])
    const { exercise, code } = item
    const design = exercise && nearest?.design ? knownDesigns(exercise)[nearest.design] : undefined
    return { advice: fullAdvice(code, advice, [], design), nearest }
  }

  async nearest(item: ReviewItem): Promise<Nearest | undefined> {
    const { exercise, code } = item
    if (exercise === undefined) return undefined
    const key = this.keyOf(item)
    const known = this.designs.get(key)
    if (known !== undefined) return known
    return this.designs.set(key, await nearestReference(exercise, code, this.adviser))
  }

  private async advise(item: ReviewItem): Promise<Advice[]> {
    const key = this.keyOf(item)
    const known = this.advice.get(key)
    if (known !== undefined) return known
    const advice = await this.adviser.advise(item.code, item.exercise)
    return advice.some(({ rule }) => rule === NOT_ANALYZED) ? advice : this.advice.set(key, advice)
  }

  private keyOf({ code, exercise }: ReviewItem): unknown[] {
    return [codeHash(code), code.entry, exercise && this.versionOf(exercise)]
  }

  /** A teacher's own exercise can change while the tool does not. */
  private versionOf(exercise: Exercise): string {
    const version =
      this.versions.get(exercise) ??
      fingerprint([exercise, referencesOf(exercise).map(({ id, file }) => [id, readText(file)])])
    this.versions.set(exercise, version)
    return version
  }
}
