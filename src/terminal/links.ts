// Makes paths clickable. It runs last, so that no other code has to measure text with links in it.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { isFile } from '../base/files'

/** A whole path in cyan, which may have spaces in it, or else one word with a line number. */
const PLACE =
  // eslint-disable-next-line no-control-regex -- the colour marks where a path starts and ends
  /(?<=\x1b\[36m)([^\x1b\n]+\.[cm]?ts)(?::(\d+):\d+)?(?=\x1b)|(?<!\S)([^\s\x1b]+\.[cm]?ts):(\d+)(?::\d+)?/g

let isSupported: boolean | undefined

function supportsLinks(): boolean {
  const { TERM_PROGRAM, FORCE_HYPERLINK } = process.env
  // VS Code finds `path:line:column` by itself, and opens that line. A link would hide it.
  if (TERM_PROGRAM === 'vscode' && FORCE_HYPERLINK === undefined) return false
  isSupported ??= (createRequire(__filename)('supports-hyperlinks') as { stdout: boolean }).stdout
  return isSupported
}

export function withLinks(text: string, isWanted: () => boolean = supportsLinks): string {
  return text.replace(PLACE, (shown: string, ...groups: (string | undefined)[]) => {
    const [file = '', line] = groups[0] === undefined ? groups.slice(2) : groups
    if (!isWanted() || !isFile(file)) return shown
    const url = pathToFileURL(file).href + (line === undefined ? '' : `#${line}`)
    return `\x1b]8;;${url}\x1b\\${shown}\x1b]8;;\x1b\\`
  })
}
