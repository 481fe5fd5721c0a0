import { useEffect, useRef, useState } from 'preact/hooks'
import type { Solution, IterationView } from '../../../review/solution'
import { paths } from '../protocol'
import { isReadOnly, pageData, post } from './api'
import { attempt } from './toast'

export interface RunControls {
  readonly isJudging: boolean
  /** The number of the iteration whose findings are being looked for. */
  readonly examining: number | undefined
  /** Whether every iteration has been run, so that another run starts afresh. */
  readonly isRepeat: boolean
  readonly judge: () => void
  readonly examine: () => void
}

/** Nothing runs before a click or --run. After one, findings follow the iteration on the screen. */
export function useRunControls(
  { author, exercise, steps }: Solution,
  step: IterationView,
): RunControls {
  const [mayRun, setMayRun] = useState(pageData.mayRun)
  const [isJudging, setJudging] = useState(false)
  const [examining, setExamining] = useState<number>()
  const tried = useRef(new Set<number>())
  const isRepeat = steps.every(({ run, result }) => run !== undefined || !result.hasSpec)

  const examine = (): void => {
    const { number } = step
    tried.current.add(number)
    setExamining(number)
    void attempt(post(paths.examine(author, exercise, number))).then(() =>
      setExamining((current) => (current === number ? undefined : current)),
    )
  }
  const judge = (): void => {
    setJudging(true)
    setMayRun(true)
    void attempt(post(paths.run(author, exercise), { afresh: isRepeat })).then(() =>
      setJudging(false),
    )
  }
  const isWanted = mayRun && !isReadOnly && step.canExamine && step.findings === undefined
  useEffect(() => {
    if (isWanted && !tried.current.has(step.number)) examine()
  }, [isWanted, step.number])

  return { isJudging, examining, isRepeat, judge, examine }
}
