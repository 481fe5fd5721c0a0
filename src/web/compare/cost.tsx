import type { VNode } from 'preact'
import { grouped } from '../../base/words'
import type { Comparison } from '../../compare/comparison'
import type { Cost, Timing, WorkloadCost } from '../../compare/cost/cost'
import type { Spread } from '../../compare/cost/statistics'
import { byteSize, duration, growthName } from '../../compare/cost/units'
import { visible } from '../components/visible'
import { GrowthChart } from './growth-chart'
import { indexOf, Names, seriesClass } from './names'

interface Bar {
  readonly name: string
  readonly value: Spread | undefined
  readonly label: string
}

function Bars({
  comparison,
  bars,
}: {
  readonly comparison: Comparison
  readonly bars: readonly Bar[]
}): VNode {
  const longest = Math.max(1, ...bars.map(({ value }) => value?.high ?? 0))
  const share = (value: number): string => `${((100 * value) / longest).toFixed(1)}%`
  return (
    <ul class="bars">
      {bars.map(({ name, value, label }) => (
        <li class={seriesClass(indexOf(comparison, name))}>
          <Names comparison={comparison} names={[name]} />
          <span class="figure">{visible(label)}</span>
          {value && (
            <span class="track" aria-hidden="true">
              <span class="bar" style={{ width: share(value.median) }} />
              {value.high > value.low && (
                <span
                  class="range"
                  style={{ left: share(value.low), width: share(value.high - value.low) }}
                />
              )}
            </span>
          )}
        </li>
      ))}
    </ul>
  )
}

function timeBar({ name, time, summary, growth }: Timing): Bar {
  const curve =
    growth?.exponent === undefined ? undefined : `growth: ${growthName(growth.exponent)}`
  const ending = time && growth?.problem && `then ${growth.problem}`
  return {
    name,
    value: time,
    label: [time && duration(time.median), summary, curve, ending].filter(Boolean).join(' · '),
  }
}

function WorkloadCard({
  comparison,
  workload,
}: {
  readonly comparison: Comparison
  readonly workload: WorkloadCost
}): VNode {
  const { name, description, size, unit, timings } = workload
  return (
    <li class={size === undefined ? 'card' : 'card wide'}>
      <div>
        <h3>{name}</h3>
        <p class="quiet">
          {size === undefined ? description : `${description}, at ${grouped(size)} ${unit}`}
        </p>
        <Bars comparison={comparison} bars={timings.map(timeBar)} />
      </div>
      <GrowthChart comparison={comparison} workload={workload} />
    </li>
  )
}

export function CostCards({
  comparison,
  cost,
}: {
  readonly comparison: Comparison
  readonly cost: Cost
}): VNode {
  const sizeBars = cost.memory?.sizes.map(({ name, bytes }): Bar => {
    if (bytes === undefined) return { name, value: undefined, label: 'not measured' }
    return { name, value: { median: bytes, low: bytes, high: bytes }, label: byteSize(bytes) }
  })
  return (
    <>
      <p class="quiet">
        A bar is the median time for one operation, and its whisker the range over {cost.rounds}{' '}
        processes. Shorter is better.
      </p>
      <ul class="costs">
        {cost.workloads.map((workload) => (
          <WorkloadCard comparison={comparison} workload={workload} />
        ))}
        {sizeBars && (
          <li class="card">
            <h3>memory</h3>
            <p class="quiet">{cost.memory?.description}</p>
            <Bars comparison={comparison} bars={sizeBars} />
          </li>
        )}
      </ul>
    </>
  )
}
