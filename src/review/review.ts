import { readHistory } from '../workspace/history'
import type { Iteration } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { Queue } from './queue'
import { CodeAnalyzer } from './analyzer'
import { type Scope, solutionsIn } from './scope'
import { Exercises } from './exercises'
import { Verdicts } from './verdicts'

/** All that one review works with. It starts no process until it needs one. */
export class Review {
  readonly exercises: Exercises
  readonly queue: Queue
  readonly verdicts: Verdicts
  readonly analyzer: CodeAnalyzer

  constructor(
    readonly workspace: Workspace,
    readonly scope: Scope,
    timeoutSeconds?: number,
  ) {
    this.exercises = new Exercises(workspace)
    this.queue = new Queue(workspace, this.exercises)
    this.verdicts = new Verdicts(workspace, timeoutSeconds)
    this.analyzer = new CodeAnalyzer(workspace)
  }

  /** The iterations of each solution under review, or of each solution to one exercise. */
  histories(slug: string | undefined = this.scope.slug): (readonly Iteration[])[] {
    return solutionsIn(this.workspace, { ...this.scope, slug }).map(
      (key) => readHistory(this.workspace, key.author, key.slug).iterations,
    )
  }

  close(): void {
    this.analyzer.close()
  }
}
