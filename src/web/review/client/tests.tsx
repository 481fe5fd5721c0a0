import type { VNode } from 'preact'
import { count } from '../../../base/words'
import type { Run } from '../../../review/run-view'
import type { IterationView, TrackRun } from '../../../review/solution'
import { NOTHING_TO_RUN, testChanges } from '../../../runner/verdict'
import { Markdown } from '../../components/markdown'
import { StatusBadge } from '../../components/status'
import { visible } from '../../components/visible'
import { LineLink, Outcome, Printed } from './failure'
import { Name } from './parts'
import { UseInComment } from './use-in-comment'
import { type Base, isStep } from './workbench'

const TYPE_ERRORS_SHOWN = 10

function Changes({
  before,
  run,
  number,
}: {
  readonly before: Run
  readonly run: Run
  readonly number: number
}): VNode {
  const { fixed, broken } = testChanges(before, run)
  if (fixed.length + broken.length === 0)
    return <p class="quiet">Against iteration {number}, no test was fixed or broken.</p>
  const list = (names: readonly string[], verb: string, tone: string): VNode | false =>
    names.length > 0 && (
      <details class="changes" open={names.length <= 6}>
        <summary>
          <strong class={tone}>
            {count(names.length, 'test')} {verb}
          </strong>{' '}
          <span class="quiet">against iteration {number}</span>
        </summary>
        <ul>
          {names.map((name) => (
            <li>
              <Name text={name} />
            </li>
          ))}
        </ul>
      </details>
    )
  return (
    <>
      {list(broken, 'broken', 'bad')}
      {list(fixed, 'fixed', 'good')}
    </>
  )
}

function whyUnknown({ result }: IterationView): string {
  if (!result.hasSpec) return NOTHING_TO_RUN
  if (result.claimed)
    return 'This verdict is only what their file claims. It has not been run here.'
  if (result.status === 'not-run') return 'This code has not been run.'
  return result.isDue
    ? 'The spec has changed since this verdict.'
    : 'A run shows each test, and which were fixed or broken.'
}

interface RunProps {
  readonly step: IterationView
  readonly run: Run
  /** Where a comment would go. */
  readonly place: string | undefined
}

function Notices({ run }: Pick<RunProps, 'run'>): VNode {
  return (
    <>
      {run.notices.map((text) => (
        <div class="problem" role="note">
          <Markdown text={text} />
        </div>
      ))}
    </>
  )
}

function TypeErrors({ step, run, place }: RunProps): VNode {
  return (
    <>
      {run.typeErrors.slice(0, TYPE_ERRORS_SHOWN).map(({ file, line, message, explanation }) => {
        const lines = Object.hasOwn(step.files, file) ? { file, start: line, end: line } : undefined
        return (
          <div>
            <strong class="bad">Type error</strong> {lines && <LineLink {...{ file, line }} />}
            <pre tabIndex={0}>{visible(message)}</pre>
            {explanation && <Markdown text={explanation} />}
            {explanation && <UseInComment {...{ place, lines }} text={explanation} />}
          </div>
        )
      })}
    </>
  )
}

function Failures({ step, run, place }: RunProps): VNode {
  const { diagnosis, part } = run
  const failing = run.tests.filter(({ status }) => status === 'fail')
  const first = failing.find(({ name }) => name === diagnosis?.test) ?? failing[0]
  const others = failing.filter((test) => test !== first)
  return (
    <>
      {first && <Outcome key={`${step.number} ${first.name}`} test={first} isOpen />}
      {diagnosis && (
        <div class="diagnosis" role="group" aria-label="Diagnosis">
          <strong>Diagnosis</strong>
          <Markdown text={diagnosis.message} />
          <UseInComment place={place} text={diagnosis.message} />
        </div>
      )}
      {first && part && (
        <details>
          <summary class="quiet">The instructions for “{part.title.replaceAll('`', '')}”</summary>
          <Markdown text={part.instructions} />
        </details>
      )}
      {others.length > 0 && (
        <details>
          <summary class="quiet">{count(others.length, 'more failure')}</summary>
          {others.map((test) => (
            <Outcome test={test} />
          ))}
        </details>
      )}
    </>
  )
}

/** For work that is judged by its own spec. Ours often asks for more. */
export function TrackTests({ step, run, place }: RunProps & { readonly run: TrackRun }): VNode {
  if (!run.hasOurApi) {
    return (
      <>
        <p class="quiet">
          The track's spec fails most of its tests on this code, or cannot run it. It may be written
          for another version of the exercise.
        </p>
        <Notices run={run} />
      </>
    )
  }
  return (
    <>
      <p>
        <StatusBadge {...run} /> <span class="quiet">Its verdict comes from its own tests.</span>
      </p>
      <Notices run={run} />
      <Failures {...{ step, run, place }} />
    </>
  )
}

interface Props extends Omit<RunProps, 'run'> {
  readonly base: Base | undefined
}

export function Tests({ step, base, place }: Props): VNode {
  const { run, result } = step
  const ownSpec = step.hasOwnSpec && (
    <p class="quiet">
      {result.isByOwnSpec
        ? "It is judged by the tests that came with it, not by the track's."
        : "It is judged by the track's tests, not by those that came with it."}
    </p>
  )
  if (run === undefined) {
    return (
      <>
        <p class="quiet">{whyUnknown(step)}</p>
        {result.firstFailure && (
          <p>
            First failure: <Name text={result.firstFailure} />
          </p>
        )}
        {ownSpec}
      </>
    )
  }
  const printing = run.tests.filter(({ status, output }) => status === 'pass' && output)
  const unpassed = run.tests.filter(({ status }) => status !== 'pass').length
  const isComparable = isStep(base) && base.result.isByOwnSpec === result.isByOwnSpec
  return (
    <>
      {ownSpec}
      {run.message && <pre tabIndex={0}>{visible(run.message)}</pre>}
      <Notices run={run} />
      {isComparable && base.run && <Changes before={base.run} run={run} number={base.number} />}
      {base && !isStep(base) && !result.isByOwnSpec && unpassed > 0 && (
        <p>
          {base.name} passes {count(unpassed, 'test')} that this does not.
        </p>
      )}
      {result.status === 'pass' && <p class="quiet">Every test passes, and the types check.</p>}
      <TypeErrors {...{ step, run, place }} />
      <Failures {...{ step, run, place }} />
      {printing.length > 0 && (
        <details>
          <summary class="quiet">
            {count(printing.length, 'passing test')} printed something
          </summary>
          {printing.map((test) => (
            <Outcome test={test} />
          ))}
        </details>
      )}
      <Printed text={run.output} />
    </>
  )
}
