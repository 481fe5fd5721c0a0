import type { VNode } from 'preact'
import { count } from '../../../base/words'
import { visible } from '../../components/visible'
import type { Loaded } from './api'

const UNITS = [
  ['day', 24 * 60],
  ['hour', 60],
  ['minute', 1],
] as const

function ageOf(iso: string): string {
  const minutes = (Date.now() - Date.parse(iso)) / 60_000
  if (minutes > 30 * 24 * 60 || minutes < -5) {
    return new Date(iso).toLocaleDateString(undefined, { dateStyle: 'medium' })
  }
  const [unit, size] = UNITS.find(([, each]) => minutes >= each) ?? []
  return unit && size ? `${count(Math.floor(minutes / size), unit)} ago` : 'just now'
}

export function Time({ iso }: { readonly iso: string }): VNode {
  return (
    <time class="quiet" dateTime={iso} title={new Date(iso).toLocaleString()}>
      {ageOf(iso)}
    </time>
  )
}

/** Someone's name, or other short text of theirs. Its direction does not spill into ours. */
export function Name({ text }: { readonly text: string }): VNode {
  return <bdi>{visible(text)}</bdi>
}

export function Problems({
  problems,
}: {
  readonly problems: readonly (string | undefined)[]
}): VNode {
  return (
    <>
      {[...new Set(problems)].map(
        (problem) =>
          problem && (
            <p class="problem" role="alert">
              {visible(problem)}
            </p>
          ),
      )}
    </>
  )
}

/** In the place of data that is not here. */
export function Pending({
  error,
  text = 'Loading…',
}: Loaded<unknown> & { readonly text?: string }): VNode {
  return error ? <Problems problems={[error]} /> : <p class="quiet pending">{text}</p>
}
