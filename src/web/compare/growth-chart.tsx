import type { VNode } from 'preact'
import { grouped } from '../../base/words'
import type { Comparison } from '../../compare/comparison'
import type { WorkloadCost } from '../../compare/cost/cost'
import { duration } from '../../compare/cost/units'
import { letterAt } from '../../compare/summary'
import { indexOf, seriesClass } from './names'

const PLOT = { left: 56, right: 372, top: 12, bottom: 196 }
const LABEL_HEIGHT = 12

/** Maps a value to a position on a logarithmic axis. */
function scale(low: number, high: number, from: number, to: number): (value: number) => number {
  return (value) => from + ((to - from) * Math.log(value / low)) / (Math.log(high / low) || 1)
}

/** Moves labels apart that would lie on top of each other. */
function spreadOut(heights: readonly number[]): number[] {
  const placed = [...heights]
  let last = -Infinity
  for (const [index, height] of [...heights.entries()].sort(([, a], [, b]) => a - b)) {
    placed[index] = last = Math.max(height, last + LABEL_HEIGHT)
  }
  return placed
}

/** Both axes are logarithmic, so that a line's slope is the power that its time follows. */
export function GrowthChart({
  comparison,
  workload,
}: {
  readonly comparison: Comparison
  readonly workload: WorkloadCost
}): VNode {
  const curves = workload.timings
    .map(({ name, growth }) => ({ index: indexOf(comparison, name), points: growth?.points ?? [] }))
    .filter(({ points }) => points.length > 0)
  const all = curves.flatMap(({ points }) => points)
  if (all.length === 0) return <></>

  const sizes = [...new Set(all.map(({ size }) => size))]
  const lowest = Math.floor(Math.log10(Math.min(...all.map(({ time }) => time))))
  const highest = Math.max(
    Math.ceil(Math.log10(Math.max(...all.map(({ time }) => time)))),
    lowest + 2,
  )
  const decades = Array.from({ length: highest - lowest + 1 }, (_, step) => 10 ** (lowest + step))
  const x = scale(Math.min(...sizes), Math.max(...sizes), PLOT.left, PLOT.right)
  const y = scale(10 ** lowest, 10 ** highest, PLOT.bottom, PLOT.top)
  const labelHeights = spreadOut(curves.map(({ points }) => y(points.at(-1)?.time ?? 1)))

  return (
    <svg
      class="growth"
      viewBox="0 0 420 236"
      role="img"
      aria-label={`Time against ${workload.unit}`}
    >
      {decades.map((time) => [
        <line x1={PLOT.left} x2={PLOT.right} y1={y(time)} y2={y(time)} />,
        <text x={PLOT.left - 8} y={y(time) + 4} text-anchor="end">
          {duration(time)}
        </text>,
      ])}
      {sizes.map((size) => (
        <text x={x(size)} y={PLOT.bottom + 17} text-anchor="middle">
          {grouped(size)}
        </text>
      ))}
      <text x={(PLOT.left + PLOT.right) / 2} y={PLOT.bottom + 35} text-anchor="middle">
        {workload.unit}
      </text>
      {curves.map(({ index, points }, position) => (
        <g class={seriesClass(index)}>
          <polyline points={points.map(({ size, time }) => `${x(size)},${y(time)}`).join(' ')} />
          {points.map(({ size, time }) => (
            <circle cx={x(size)} cy={y(time)} r="3">
              <title>{`${letterAt(index)}: ${duration(time)} at ${grouped(size)}`}</title>
            </circle>
          ))}
          <text x={x(points.at(-1)?.size ?? 1) + 9} y={(labelHeights[position] ?? 0) + 4}>
            {letterAt(index)}
          </text>
        </g>
      ))}
    </svg>
  )
}
