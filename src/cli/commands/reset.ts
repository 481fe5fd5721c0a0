import { resolveAssignment } from '../../resolve/resolve'
import { resetSolution } from '../../workspace/replace'
import type { JsonOption } from '../output'
import { reportReplaced } from '../report-replaced'

export function run(typed: string | undefined, options: JsonOption): void {
  const assignment = resolveAssignment(typed)
  reportReplaced(assignment, resetSolution(assignment), 'the stub', options)
}
