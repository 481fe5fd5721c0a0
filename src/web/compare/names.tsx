import type { VNode } from 'preact'
import type { Comparison } from '../../compare/comparison'
import { letterAt } from '../../compare/summary'
import { visible } from '../components/visible'

const COLOURS = 8

export const indexOf = ({ candidates }: Comparison, name: string): number =>
  candidates.findIndex((each) => each.name === name)

/** Sets `--series`, the colour of a candidate all over the page. */
export const seriesClass = (index: number): string => `series-${index % COLOURS}`

export const spokenName = (name: string): string =>
  /^\d+$/.test(name) ? `iteration ${name}` : visible(name)

export function Letter({ index }: { readonly index: number }): VNode {
  return <span class={`letter ${seriesClass(index)}`}>{letterAt(index)}</span>
}

export function Names({
  comparison,
  names,
}: {
  readonly comparison: Comparison
  readonly names: readonly string[]
}): VNode {
  return (
    <span class="names">
      {names.map((name) => (
        <span class="name">
          <Letter index={indexOf(comparison, name)} /> {spokenName(name)}
        </span>
      ))}
    </span>
  )
}
