import { firstLine, lines, paragraphs } from '../../base/words'
import type { Step, Trial } from '../../playground/trial'
import { highlight } from '../highlight'
import { paint } from '../paint'
import { clip, indent, plain, wrap } from '../text'
import { typeErrorView } from './verdict'

function stepView(step: Step, isAlone: boolean, width: number): string {
  if ('text' in step) {
    const text = plain(step.text).replace(/\n$/, '')
    return step.kind === 'error' ? paint.red(wrap(text, width)) : text
  }
  const { kind, line, code, type, value, error } = step
  // Such as `console.log(…)`, of which only the output matters.
  if (!isAlone && type === 'void' && value === 'undefined') return ''
  const result =
    error === undefined
      ? lines(
          value !== undefined && highlight(value),
          paint.dim(wrap(`type: ${plain(type)}`, width - 6)),
        )
      : paint.red(wrap(`It threw ${plain(error)}`, width - 6))
  if (isAlone && kind === 'expression') return result
  const heading = `${paint.dim(`${String(line).padStart(3)} │`)} ${highlight(firstLine(code))}`
  return lines(clip(heading, width), indent(result, '      '))
}

export function trialView({ steps, typeErrors, hasRestarted }: Trial, width: number): string {
  const isAlone = steps.filter((step) => 'code' in step).length === 1
  return paragraphs(
    ...typeErrors.map((error) => typeErrorView(error, { width })),
    lines(
      ...steps.map((step) => stepView(step, isAlone, width)),
      hasRestarted &&
        paint.yellow(
          wrap('Your earlier variables are gone, because your file has to load again.', width),
        ),
    ),
  )
}
