import path from 'node:path'

/** The shells of Windows leave `~` as it is, so `reprise init ~/track` would make a folder `~`. */
export function withHomeFolder(word: string): string {
  const isHome = process.platform === 'win32' && /^~([/\\]|$)/.test(word)
  if (!isHome) return word
  return path.join(process.getBuiltinModule('node:os').homedir(), word.slice(1))
}
