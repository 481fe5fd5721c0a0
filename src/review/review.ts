import { Adviser } from '../advice/adviser'
import { Evaluator } from '../evaluate/evaluator'
import type { Target } from '../evaluate/target'
import { iterationTarget } from '../evaluate/load-target'
import type { Exercise } from '../track/exercise'
import { readHistory } from '../workspace/history'
import type { Iteration } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { CodeAnalyzer } from './analyzer'
import { ExerciseCache } from './exercises'
import { FindingsCache } from './findings'
import { Queue } from './queue'
import { type Scope, solutionsIn } from './scope'

/** An iteration, ready to be read or run. */
export interface ReviewItem {
  readonly exercise: Exercise | undefined
  readonly target: Target
}

/** All that one review works with. It starts no process until it needs one. */
export class Review {
  readonly exercises: ExerciseCache
  readonly queue: Queue
  readonly analyzer: CodeAnalyzer
  readonly findings: FindingsCache
  /** For one solution at a time. It stays warm between the mentor's clicks. */
  readonly evaluator: Evaluator
  private readonly adviser = new Adviser()

  constructor(
    readonly workspace: Workspace,
    readonly scope: Scope,
    readonly timeout?: number,
  ) {
    this.exercises = new ExerciseCache(workspace)
    this.queue = new Queue(workspace, this.exercises)
    this.analyzer = new CodeAnalyzer(workspace, this.adviser)
    this.evaluator = new Evaluator({ timeout })
    this.findings = new FindingsCache(workspace, {
      evaluator: this.evaluator,
      adviser: this.adviser,
    })
  }

  /** The iterations of each solution under review, or of each solution to one exercise. */
  histories(slug: string | undefined = this.scope.slug): (readonly Iteration[])[] {
    return solutionsIn(this.workspace, { ...this.scope, slug }).map(
      (key) => readHistory(this.workspace, key.author, key.slug).iterations,
    )
  }

  itemOf(iteration: Iteration): ReviewItem {
    const { exercise, spec } = this.exercises.get(iteration.slug)
    const target = iterationTarget(iteration, { exercise, spec: () => spec })
    return {
      exercise,
      target: {
        ...target,
        // A failure then says `clock.ts` and not whose, so one verdict serves all with the same code.
        code: { ...target.code, folder: '.' },
        spec: { ...target.spec, folder: '.' },
        origin: { kind: 'review', workspace: this.workspace, iteration },
      },
    }
  }

  close(): void {
    this.adviser.close()
    this.evaluator.close()
  }
}
