import type { Exercise } from '../track/exercise'
import { remarksOf } from '../track/notes'
import { readRemarks } from '../workspace/remarks'
import type { Workspace } from '../workspace/workspace'

export interface ReusableRemark {
  readonly title: string
  /** Markdown */
  readonly body: string
  /** Only the mentor's own have one. The rest come with the exercise. */
  readonly id?: string
}

export interface ReusableRemarks {
  readonly remarks: readonly ReusableRemark[]
  readonly problems: readonly string[]
}

export function remarksFor(
  workspace: Workspace,
  slug: string,
  exercise: Exercise | undefined,
): ReusableRemarks {
  const { remarks, problems } = readRemarks(workspace)
  const own = remarks
    .filter((remark) => (remark.exercise ?? slug) === slug)
    .map(({ id, title, body }) => ({ id, title, body }))
  // The notes are wrapped for their file, which reads badly in a text box of another width.
  const unwrapped = (body: string): string =>
    body.replace(/```[^]*?```|(?<=\S)\n(?=[^\s\-*>|`\d]|`[^`])/g, (all) =>
      all === '\n' ? ' ' : all,
    )
  const shipped = (exercise ? remarksOf(exercise) : []).map(({ title, body }) => ({
    title,
    body: unwrapped(body),
  }))
  return { remarks: [...own, ...shipped], problems }
}
