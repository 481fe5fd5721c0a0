import { lines } from '../../base/words'
import type { Help, PartProgress } from '../../help/help'
import { markdown } from '../markdown'
import { paint } from '../paint'
import { clip, inline } from '../text'

export function partTitleView(
  { number, title }: Pick<PartProgress, 'number' | 'title'>,
  parts: number,
): string {
  return paint.bold(`Part ${number} of ${parts}: ${inline(title)}`)
}

function markOf({ number, passed, total }: PartProgress, current: number): string {
  if (passed === total) return paint.green('✓')
  return number === current ? paint.yellow('●') : paint.dim('○')
}

/** The current part's title, and a mark for every part. Empty if no part is left. */
export function progressView({ parts, current }: Help, width: number): string {
  if (current === undefined) return ''
  const marks = parts.map((part) => markOf(part, current.number)).join(' ')
  return clip(`${partTitleView(current, parts.length)}  ${marks}`, width)
}

export function currentPartView(help: Help, width: number): string {
  return lines(
    progressView(help, width),
    help.current && markdown(help.current.instructions, width),
  )
}
