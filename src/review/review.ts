import { Adviser } from '../advice/adviser'
import { Evaluator } from '../evaluate/evaluator'
import type { Target } from '../evaluate/target'
import { iterationTarget } from '../evaluate/load-target'
import { underTrackSpec } from '../resolve/comparison'
import type { LocatedCode } from '../runner/job'
import type { Exercise } from '../track/exercise'
import { readHistory } from '../workspace/history'
import type { Iteration } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { CodeAnalyzer } from './analyzer'
import { DesignIndex } from './designs'
import { ExerciseCache } from './exercises'
import { FindingsCache } from './findings'
import { Queue } from './queue'
import { type Scope, solutionsIn } from './scope'

/** An iteration, ready to be read or run. */
export interface ReviewItem {
  readonly exercise: Exercise | undefined
  readonly target: Target
  /** As its author wrote it. The target's may have an export added, for the track's spec. */
  readonly code: LocatedCode
}

export interface ReviewOptions {
  readonly timeout?: number
  readonly trackSpec?: boolean
}

/** All that one review works with. It starts no process until it needs one. */
export class Review {
  readonly exercises: ExerciseCache
  readonly queue: Queue
  readonly analyzer: CodeAnalyzer
  readonly designs: DesignIndex
  readonly findings: FindingsCache
  /** For one solution at a time. It stays warm between the mentor's clicks. */
  readonly evaluator: Evaluator
  readonly adviser = new Adviser()
  readonly timeout: number | undefined
  /** Whether the track's spec judges also the work that came with a spec of its own. */
  isByTrackSpec: boolean

  constructor(
    readonly workspace: Workspace,
    readonly scope: Scope,
    { timeout, trackSpec = false }: ReviewOptions = {},
  ) {
    this.timeout = timeout
    this.isByTrackSpec = trackSpec
    this.exercises = new ExerciseCache(workspace)
    this.queue = new Queue(workspace, this.exercises, () => this.isByTrackSpec)
    this.analyzer = new CodeAnalyzer(workspace, this.adviser)
    this.evaluator = new Evaluator({ timeout })
    this.designs = new DesignIndex(this)
    this.findings = new FindingsCache(this)
  }

  /** The iterations of each solution under review, or of each solution to one exercise. */
  histories(slug: string | undefined = this.scope.slug): (readonly Iteration[])[] {
    return solutionsIn(this.workspace, { ...this.scope, slug }).map(
      (key) => readHistory(this.workspace, key.author, key.slug).iterations,
    )
  }

  itemOf(iteration: Iteration, byTrackSpec: boolean = this.isByTrackSpec): ReviewItem {
    const { exercise, spec } = this.exercises.get(iteration.slug)
    const saved = iterationTarget(iteration, { exercise, spec: () => spec })
    const isExternal = iteration.origin?.source === 'exercism'
    const target =
      exercise && (byTrackSpec || !iteration.spec)
        ? underTrackSpec({ isExternal }, exercise, saved, spec)
        : saved
    // A failure then says `clock.ts` and not whose, so one verdict serves all with the same code.
    const here = { folder: '.' }
    return {
      exercise,
      code: { ...saved.code, ...here },
      target: {
        ...target,
        code: { ...target.code, ...here },
        spec: { ...target.spec, ...here },
        origin: { kind: 'review', workspace: this.workspace, iteration },
      },
    }
  }

  close(): void {
    this.adviser.close()
    this.evaluator.close()
  }
}
