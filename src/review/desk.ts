import { readHistory } from '../workspace/history'
import type { Iteration } from '../workspace/iteration'
import type { Workspace } from '../workspace/workspace'
import { Queue } from './queue'
import { Reader } from './reader'
import { type Scope, solutionsIn } from './scope'
import { Syllabus } from './syllabus'
import { Verdicts } from './verdicts'

/** All that one review works with. It starts no process until it needs one. */
export class Desk {
  readonly syllabus: Syllabus
  readonly queue: Queue
  readonly verdicts: Verdicts
  readonly reader: Reader

  constructor(
    readonly workspace: Workspace,
    readonly scope: Scope,
    timeoutSeconds?: number,
  ) {
    this.syllabus = new Syllabus(workspace)
    this.queue = new Queue(workspace, this.syllabus)
    this.verdicts = new Verdicts(workspace, timeoutSeconds)
    this.reader = new Reader(workspace)
  }

  /** The iterations of each solution under review, or of each solution to one exercise. */
  histories(slug: string | undefined = this.scope.slug): (readonly Iteration[])[] {
    return solutionsIn(this.workspace, { ...this.scope, slug }).map(
      (key) => readHistory(this.workspace, key.author, key.slug).iterations,
    )
  }

  close(): void {
    this.reader.close()
  }
}
