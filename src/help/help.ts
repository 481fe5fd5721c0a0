// What to tell a learner beside a verdict. It only reads the verdict, and runs nothing.
import type { Spec } from '../runner/job'
import type { Verdict } from '../runner/verdict'
import type { Exercise } from '../track/exercise'
import { instructionsOf, isInPart, partsOf } from '../track/parts'
import { diagnose, type Diagnosis } from './diagnose'

export interface PartProgress {
  readonly number: number
  readonly title: string
  readonly passed: number
  readonly total: number
}

export interface Help {
  readonly parts: readonly PartProgress[]
  /** The first part with a test that does not pass. `instructions` is Markdown. */
  readonly current?: PartProgress & { readonly instructions: string }
  readonly diagnosis?: Diagnosis
}

export const NO_HELP: Help = { parts: [] }

export const isDone = ({ passed, total }: PartProgress): boolean => total > 0 && passed === total

export function helpFor(exercise: Exercise | undefined, spec: Spec, verdict: Verdict): Help {
  if (exercise === undefined || spec.dialect !== 'track') return NO_HELP
  const diagnosis = diagnose(exercise, spec, verdict)
  // Code that cannot run says nothing about any part.
  if (verdict.tests.every(({ status }) => status === 'not-run')) return NO_HELP

  const parts = partsOf(exercise).map((part) => {
    const tests = verdict.tests.filter(({ name, own }) => !own && isInPart(name, part))
    const passed = tests.filter(({ status }) => status === 'pass').length
    const { number, title } = part
    return { part, progress: { number, title, passed, total: tests.length } }
  })
  const open = parts.find(({ progress }) => progress.passed < progress.total)
  return {
    parts: parts.map(({ progress }) => progress),
    current: open && { ...open.progress, instructions: instructionsOf(exercise, open.part) },
    diagnosis,
  }
}

/** The fields that it adds to a verdict in `--json`. */
export function helpJson({ parts, current, diagnosis }: Help): object {
  return {
    parts: parts.length > 0 ? parts : undefined,
    part: current?.number,
    diagnosis: diagnosis && { id: diagnosis.id, message: diagnosis.message },
  }
}
