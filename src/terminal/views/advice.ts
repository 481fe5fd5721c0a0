import path from 'node:path'
import { type Advice, type Grade, mostImportant, type Point, pointsOf } from '../../advice/advice'
import { shownPath } from '../../base/files'
import { count, lines, listed, paragraphs } from '../../base/words'
import { highlight } from '../highlight'
import { paint } from '../paint'
import { clip, indent, inline, wrap } from '../text'
import { exampleView, sentenceView } from './code'

export interface AdviceViewOptions {
  readonly width: number
  readonly all?: boolean
  /** The candidate's folder. With it, a place is a path that an editor can open. */
  readonly folder?: string
  /** What to do to see the rest, as in "`reprise analyze clock --all`". */
  readonly more?: string
}

const LINES_LISTED = 6

const COLOURS: Readonly<Record<Grade, (text: string) => string>> = {
  essential: paint.red,
  actionable: paint.yellow,
  informative: paint.blue,
  celebratory: paint.green,
}

function positionOf({ file, line, column }: Advice, { folder }: AdviceViewOptions): string {
  const shown = folder === undefined ? file : shownPath(path.resolve(folder, file))
  return paint.cyan(`${inline(shown)}:${line}:${column}`)
}

function codeView({ line, code }: Advice, width: number): string | undefined {
  if (!code?.trim()) return undefined
  return clip(`${paint.dim(`${String(line).padStart(3)} │`)} ${highlight(code.trim())}`, width)
}

function messageView({ message, example }: Advice, width: number): string {
  return lines(sentenceView(message, width), example && exampleView(example, width))
}

function elsewhereView([first, ...others]: Point): string | undefined {
  if (others.length === 0) return undefined
  const places = others
    .slice(0, LINES_LISTED)
    .map(({ file, line }) => (file === first.file ? `${line}` : `${line} of ${inline(file)}`))
  if (others.length > LINES_LISTED) places.push(`${others.length - LINES_LISTED} more`)
  return `Also on ${others.length === 1 ? 'line' : 'lines'} ${listed(places)}.`
}

/** Every place of a point. Places that share a message come before it together. */
function everyPositionView(point: Point, options: AdviceViewOptions, width: number): string {
  const firstWith = ({ message }: Advice): number =>
    point.findIndex((each) => each.message === message)
  const places = point.toSorted((a, b) => firstWith(a) - firstWith(b))
  return lines(
    ...places.flatMap((item, index) => [
      item.code !== undefined && item.file !== places[index - 1]?.file && positionOf(item, options),
      codeView(item, width),
      item.message !== places[index + 1]?.message && messageView(item, width),
    ]),
  )
}

function pointView(point: Point, options: AdviceViewOptions): string {
  const [first] = point
  const width = options.width - 2
  const elsewhere = elsewhereView(point)
  const body = options.all
    ? everyPositionView(point, options, width)
    : lines(
        everyPositionView([first], options, width),
        elsewhere && paint.dim(wrap(elsewhere, width)),
      )
  const grade = COLOURS[first.grade](`● ${first.kind === 'observed' ? 'observed' : first.grade}`)
  return lines(clip(`${grade}  ${paint.dim(first.rule)}`, options.width), indent(body))
}

function styleView(style: readonly Point[], width: number): string {
  const rules = style.map(([{ rule, line }, ...others]) =>
    others.length === 0 ? `${rule} (line ${line})` : `${rule} (${others.length + 1} lines)`,
  )
  return clip(paint.dim(`● style  ${rules.join(', ')}`), width)
}

/** The points that matter most, or all of them. `advice` comes in the adviser's order. */
export function adviceView(advice: readonly Advice[], options: AdviceViewOptions): string {
  const { width, all = false, more = '`reprise analyze --all`' } = options
  if (advice.length === 0) return wrap('No advice: none of the rules has anything to say.', width)
  if (all) return paragraphs(...pointsOf(advice).map((point) => pointView(point, options)))
  const { points, style, hidden } = mostImportant(advice)
  const rest =
    hidden > 0
      ? `shows ${count(hidden, 'more point')}`
      : style.length > 0 && 'explains the style points'
  return paragraphs(
    ...points.map((point) => pointView(point, options)),
    lines(
      style.length > 0 && styleView(style, width),
      rest && wrap(`${inline(more)} ${rest}.`, width),
    ),
  )
}
