// Formatting stack traces takes most of the time in a spec that expects hundreds of errors.
import { isInside } from '../../base/files'
import { distFile, libraryFolders } from '../../base/installation'
import { jobRoot } from './job-folder'

const ourFolders = [distFile(), ...libraryFolders()]
const ourFiles = new Map<string, boolean>()

function isOurs(file: string): boolean {
  const isOurFile =
    ourFiles.get(file) ??
    (file.startsWith('node:') ||
      (!isInside(jobRoot, file) && ourFolders.some((folder) => isInside(folder, file))))
  ourFiles.set(file, isOurFile)
  return isOurFile
}

/**
 * Leaves the frames of Jest and Node.js out of each stack trace, and has Jest map each of the others
 * to its source only once. Call it anew for each sandbox.
 */
export function shortenStackTraces(): void {
  const format = Error.prepareStackTrace?.bind(Error)
  if (format === undefined) return
  const known = new Map<string, string>()
  Error.prepareStackTrace = (error, frames): string => {
    const heading = String(format(error, []))
    const mapped = frames.map((frame) => {
      if (isOurs(frame.getFileName() ?? 'node:')) return ''
      // eslint-disable-next-line @typescript-eslint/no-base-to-string -- V8 gives the frame's text
      const key = String(frame)
      const text = known.get(key) ?? String(format(error, [frame])).slice(heading.length)
      known.set(key, text)
      return text
    })
    return heading + mapped.join('')
  }
}
