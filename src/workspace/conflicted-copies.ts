// What a sync program such as Dropbox leaves when two machines have changed one file.
import path from 'node:path'
import { listFolder, shownPath } from '../base/files'
import { type Notice, notice } from '../base/notice'

const MARK = new RegExp(
  [
    // Dropbox and Nextcloud, in the language of their user
    String.raw` ?\(.*(?:conflict|conflit|konflikt|конфлик|競合|冲突|衝突|충돌).*\)`,
    // Syncthing and ownCloud
    String.raw`[._](?:sync-)?conflict-\d{8}-\d{6}(?:-\w+)?`,
    // OneDrive adds the name of the computer, which can be told only if Windows chose it.
    String.raw`-(?:DESKTOP|LAPTOP)-(?=[A-Z]*\d)[A-Z\d]{7,8}(?=\.|$)`,
  ].join('|'),
  'i',
)

/** The name that a conflicted copy had at first. Any other name is returned as it is. */
export const originalName = (name: string): string => name.replace(MARK, '')

export const isConflictedCopy = (name: string): boolean => MARK.test(name)

/** The conflicted copies in a folder, files or folders, down to `depth` levels. */
export function conflictedCopiesIn(folder: string, depth: number): string[] {
  return listFolder(folder)
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((item) => {
      const location = path.join(folder, item.name)
      if (isConflictedCopy(item.name)) return [location]
      return item.isDirectory() && depth > 1 ? conflictedCopiesIn(location, depth - 1) : []
    })
}

export function conflictedCopyNotice(copy: string): Notice {
  return notice(
    'conflicted-copy',
    `${shownPath(copy)} is a conflicted copy, made by a sync program. Compare it with ` +
      `${originalName(path.basename(copy))} beside it, keep what you need, and then delete the copy.`,
  )
}
