import { grouped, lines, paragraphs } from '../../base/words'
import type { Cost, Timing, WorkloadCost } from '../../compare/cost/cost'
import { byteSize, duration, growthName } from '../../compare/cost/units'
import { paint } from '../paint'
import { inline, table, wrap } from '../text'
import { type Labels, section } from './labels'

function rankingView(
  { summary, levelWith, ratio }: Timing,
  all: readonly Timing[],
  labels: Labels,
): string {
  // Those that are level with the fastest have said so in their summary.
  const isRatio =
    ratio?.median !== 1 &&
    !all.some((other) => other.ratio?.median === 1 && levelWith.includes(other.name))
  return (
    inline(summary) +
    (isRatio && levelWith.length > 0
      ? `, no measurable difference from ${labels.letters(levelWith)}`
      : '')
  )
}

function growthView({ growth }: Timing): string {
  const { exponent, problem, points = [] } = growth ?? {}
  const curve = points.map(({ time }) => duration(time)).join(', ')
  const ending = problem === undefined || points.length === 0 ? '' : `, then ${inline(problem)}`
  return `${exponent === undefined ? '' : `${growthName(exponent)}: `}${curve}${ending}`
}

function workloadView(
  { name, description, size, unit, timings }: WorkloadCost,
  labels: Labels,
  width: number,
): string {
  const at = size === undefined ? '' : `, at ${grouped(size)} ${inline(unit ?? '')}`
  const rows = timings.map((timing) => [
    labels.column(timing.name),
    timing.time ? duration(timing.time.median).padStart(6) : '',
    rankingView(timing, timings, labels),
  ])
  const [longest = []] = timings
    .map(({ growth }) => growth?.points ?? [])
    .sort((a, b) => b.length - a.length)
  return lines(
    wrap(`${paint.cyan(inline(name))}: ${inline(description)}${at}`, width),
    table(rows, width),
    longest.length > 0 &&
      paint.dim(
        wrap(`Growth over ${longest.map((point) => grouped(point.size)).join(', ')}:`, width),
      ),
    longest.length > 0 &&
      table(
        timings.map((timing) => [labels.column(timing.name), growthView(timing)]),
        width,
      ),
  )
}

export function costView(
  { workloads, memory, rounds }: Cost,
  labels: Labels,
  width: number,
): string {
  const sizes = memory?.sizes.map(({ name, bytes }) => [
    labels.column(name),
    bytes === undefined ? 'not measured' : byteSize(bytes),
  ])
  const body = paragraphs(
    ...workloads.map((workload) => workloadView(workload, labels, width)),
    memory &&
      lines(
        wrap(`${paint.cyan('memory')}: ${inline(memory.description)}`, width),
        table(sizes ?? [], width),
      ),
  )
  return (
    body &&
    section(`Cost: median time for one operation, with the range over ${rounds} processes`, body)
  )
}
