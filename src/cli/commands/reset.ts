import { resetSolution } from '../../workspace/replace'
import { chooseAssignment } from '../choose-assignment'
import type { JsonOption } from '../output'
import { reportReplaced } from '../report-replaced'

export async function run(typed: string | undefined, options: JsonOption): Promise<void> {
  const assignment = await chooseAssignment(typed)
  reportReplaced(assignment, resetSolution(assignment), 'the stub', options)
}
