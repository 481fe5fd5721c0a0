import { NOT_ANALYZED } from '../advice/advice'
import type { Adviser } from '../advice/adviser'
import type { Code } from '../runner/job'
import type { Exercise } from '../track/exercise'
import { type Fault, faultsIn } from './fault'

/**
 * Every reference is clean by the general rules. The exercise's own rules are about design, and
 * the early references are meant to break them, so only the last is held to those.
 */
export async function lintFaults(
  exercise: Exercise,
  references: readonly Code[],
  adviser: Adviser,
): Promise<Fault[]> {
  const switchedOff = Object.entries(exercise.advice).filter(([, setting]) => setting === false)
  const general = { ...exercise, advice: Object.fromEntries(switchedOff) }
  const faults: Fault[] = []
  for (const code of references) {
    const advice = await adviser.advise(code, code === references.at(-1) ? exercise : general)
    for (const { grade, rule, line, message } of advice) {
      // Code that could not be analysed is not known to be clean.
      if (grade !== 'essential' && grade !== 'actionable' && rule !== NOT_ANALYZED) continue
      const position = `iterations/${code.entry}:${line}`
      faults.push(
        faultsIn('references')(position, `It must lint clean, but gets ${rule}: ${message}`),
      )
    }
  }
  return faults
}
