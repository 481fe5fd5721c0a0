// Iterations never conflict in git, but a working copy that was changed on two machines would. So
// that `git pull` goes through, a merge driver keeps one version in place and the other beside it.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { packageRoot } from '../base/installation'
import { type Notice, notice } from '../base/notice'
import { createFile } from './atomic'
import type { Workspace } from './workspace'

const ATTRIBUTES = `# If two machines change the same lines, both versions are kept: one in place, and one beside it as
# <name>.<hash>.saved. For git's usual conflict markers, put a # before the next line.
*/** merge=reprise
`

const SETTING = 'merge.reprise.driver'

/**
 * Git runs this in its own shell, on Windows too. %A is our version and takes the result, %B is
 * theirs, %O is where both began, and %P is the file's path. It needs nothing of Reprise, which
 * may have moved by then.
 */
const DRIVER = [
  'if git merge-file -q -p %A %O %B >/dev/null 2>&1',
  'then git merge-file %A %O %B',
  'else copy=%P.$(git hash-object %B | cut -c1-8).saved && mkdir -p "$(dirname "$copy")" && ' +
    'cp %B "$copy" && echo Both sides changed %P. The other version is in "$copy". >&2',
  'fi',
].join('; ')

function isInRepository(folder: string): boolean {
  const parent = path.dirname(folder)
  return fs.existsSync(path.join(folder, '.git')) || (parent !== folder && isInRepository(parent))
}

/** Sets the driver up if git tracks this workspace. Returns what the user should know. */
export function prepareGit({ root }: Workspace): Notice[] {
  // In a checkout, git ignores the solutions.
  if (root === packageRoot || !isInRepository(root)) return []
  const git = (...args: string[]): boolean =>
    spawnSync('git', ['-C', root, ...args], { stdio: 'ignore', windowsHide: true }).status === 0
  // A clone does not get the settings of its origin, so each machine needs this once.
  const isSet = git('config', '--get', SETTING)
  if (!isSet && !git('ls-files', '--error-unmatch', 'reprise.json')) return []
  createFile(path.join(root, 'solutions', '.gitattributes'), ATTRIBUTES)
  if (isSet || !git('config', '--local', SETTING, DRIVER)) return []
  return [
    notice(
      'git-settings',
      'If a solution is changed on two machines, `git pull` will now keep both versions. ' +
        `For that, Reprise added ${SETTING} to this repository's git settings.`,
    ),
  ]
}
