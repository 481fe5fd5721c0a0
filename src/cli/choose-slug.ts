import { authorsOf, slugsOf } from '../workspace/history'
import type { Workspace } from '../workspace/workspace'
import { chooseAssignment } from './choose-assignment'
import { asSlug } from './choose-exercise'

/** `<exercise>`, for commands that need only saved iterations, whether or not the track has it. */
export async function chooseSlug(workspace: Workspace, typed: string | undefined): Promise<string> {
  const slug = asSlug(typed ?? '')
  const isSaved = authorsOf(workspace).some((author) => slugsOf(workspace, author).includes(slug))
  return isSaved ? slug : (await chooseAssignment(typed)).slug
}
