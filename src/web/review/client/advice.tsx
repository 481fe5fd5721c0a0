import type { VNode } from 'preact'
import { type Advice, mostImportant, type Point, pointsOf } from '../../../advice/advice'
import { count } from '../../../base/words'
import { Markdown } from '../../components/markdown'
import { LineLink } from './failure'
import { UseInComment } from './use-in-comment'

interface Props {
  readonly advice: readonly Advice[]
  /** Where a comment would go. Without it, advice cannot be used in one. */
  readonly place: string | undefined
}

/** The points that matter most, with the rest folded away. */
export function AdviceList({ advice, place }: Props): VNode {
  const { points } = mostImportant(advice)
  const rest = pointsOf(advice).filter(([first]) => !points.some(([shown]) => shown === first))

  function pointView(point: Point): VNode {
    const [{ grade, kind, message, file, line, code }] = point
    // Advice on the whole design belongs to no line.
    const lines = code === undefined ? undefined : { file, start: line, end: line }
    return (
      <div class="advice">
        <span class={`tag ${kind === 'style' ? 'informative' : grade}`}>
          {kind === 'style' ? kind : grade}
        </span>
        {lines && point.slice(0, 4).map((item) => <LineLink {...item} />)}
        <Markdown text={message} />
        <UseInComment {...{ place, lines }} text={message} />
      </div>
    )
  }

  return (
    <>
      {points.map(pointView)}
      {rest.length > 0 && (
        <details>
          <summary class="quiet">{count(rest.length, 'smaller point')}</summary>
          {rest.map(pointView)}
        </details>
      )}
    </>
  )
}
