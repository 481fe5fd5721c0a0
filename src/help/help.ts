// What to tell a learner beside a verdict. It only reads the verdict, and runs nothing.
import type { Spec } from '../runner/job'
import type { Verdict } from '../runner/verdict'
import type { Exercise } from '../track/exercise'
import { instructionsOf, isInPart, partsOf } from '../track/parts'
import { diagnose, type Diagnosis, unwrittenIn } from './diagnose'

export interface PartProgress {
  readonly number: number
  readonly title: string
  readonly passed: number
  readonly total: number
}

/** The first part with a test that does not pass. */
export interface CurrentPart extends PartProgress {
  /** Markdown */
  readonly instructions: string
  /** Its first failure is one of the stub's own `throw` statements. */
  readonly isUnwritten: boolean
}

export interface Help {
  readonly parts: readonly PartProgress[]
  readonly current?: CurrentPart
  readonly diagnosis?: Diagnosis
}

export const NO_HELP: Help = { parts: [] }

export function helpFor(exercise: Exercise | undefined, spec: Spec, verdict: Verdict): Help {
  if (exercise === undefined || spec.dialect !== 'track' || verdict.partial) return NO_HELP
  // Code that cannot run says nothing about any part.
  if (verdict.tests.every(({ status }) => status === 'not-run')) return NO_HELP

  const parts = partsOf(exercise).map((part) => {
    const tests = verdict.tests.filter(({ name, own }) => !own && isInPart(name, part))
    const passed = tests.filter(({ status }) => status === 'pass').length
    const { number, title } = part
    return { part, progress: { number, title, passed, total: tests.length } }
  })
  const open = parts.find(({ progress }) => progress.passed < progress.total)
  const failure = verdict.tests.find(({ status }) => status === 'fail')
  return {
    parts: parts.map(({ progress }) => progress),
    current: open && {
      ...open.progress,
      instructions: instructionsOf(exercise, open.part),
      isUnwritten: failure !== undefined && unwrittenIn(exercise)(failure),
    },
    diagnosis: diagnose(exercise, spec, verdict),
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
