import os from 'node:os'
import path from 'node:path'

/** The shells of Windows leave `~` as it is, so `reprise init ~/track` would make a folder `~`. */
export function withHomeFolder(word: string): string {
  const isHome = process.platform === 'win32' && /^~([/\\]|$)/.test(word)
  return isHome ? path.join(os.homedir(), word.slice(1)) : word
}
