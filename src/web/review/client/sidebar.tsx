// The right side of a solution's page: what is known about the code, and what one might say.
import type { ComponentChildren, VNode } from 'preact'
import { pointsOf } from '../../../advice/remark'
import type { Reading } from '../../../review/reader'
import type { Step } from '../../../review/solution'
import { ME } from '../../../workspace/owners'
import { Findings } from '../../components/findings'
import { Markdown } from '../../components/markdown'
import { StatusBadge } from '../../components/status'
import { paths } from '../protocol'
import { isReadOnly, useData } from './api'
import { drafts, openDraft } from './drafts'
import { Pending, Problems } from './parts'
import { RemarkList } from './remarks'
import { solutionHref } from './route'
import { LineLink, Tests } from './tests'
import { placeOf, type Subject } from './thread'
import type { Runner } from './use-runner'
import type { Base } from './workbench'

interface PanelProps {
  readonly title: string
  readonly aside?: ComponentChildren
  readonly isShut?: boolean
  readonly children: ComponentChildren
}

function Panel({ title, aside, isShut, children }: PanelProps): VNode {
  return (
    <details class="card panel" open={!isShut} aria-label={title}>
      <summary>
        <h2>{title}</h2> {aside}
      </summary>
      {children}
    </details>
  )
}

function FindingsOf({ step, runner }: { readonly step: Step; readonly runner: Runner }): VNode {
  if (step.findings)
    return <Findings findings={step.findings} none="None. It did nothing surprising." />
  if (runner.examining === step.number) return <Pending text="Trying it on other inputs…" />
  if (step.canExamine && !isReadOnly)
    return <button onClick={runner.examine}>▶ Look for findings</button>
  if (step.hasOwnSpec || !step.standing.hasSpec)
    return <p class="quiet">Findings need the track's spec.</p>
  const isFailing = step.run !== undefined && !step.canExamine
  return (
    <p class="quiet">
      {isFailing ? 'Findings come once every test passes.' : 'Findings come from running the code.'}
    </p>
  )
}

interface Props {
  readonly subject: Subject
  readonly base: Base | undefined
  readonly runner: Runner
}

export function Sidebar({ subject, base, runner }: Props): VNode {
  const { solution, step, guide } = subject
  const reading = useData<Reading>(paths.reading(solution.author, solution.exercise, step.number))
  const { advice, nearest } = reading.data ?? {}
  const place = placeOf(subject)
  // These give the answer away, so a learner has to ask.
  const isOwn = solution.author === ME
  const insert = (text: string): void =>
    openDraft(drafts.value.findLast((draft) => draft.place === place) ?? { place }, text)
  const diffLink = (name: string): VNode => (
    <a href={solutionHref(solution, { n: String(step.number), vs: name })} title="Show the diff">
      {name}
    </a>
  )

  return (
    <aside class="sidebar">
      <Panel title="Tests" aside={<StatusBadge {...step.standing} />}>
        <Tests step={step} base={base} />
        {step.standing.earlierResults?.map((result) => (
          <p class="quiet">
            With another version of the spec: <StatusBadge {...result} />
          </p>
        ))}
      </Panel>
      <Panel title="Findings">
        <FindingsOf step={step} runner={runner} />
      </Panel>
      <Panel title="Advice">
        {advice === undefined && <Pending {...reading} text="Reading the code…" />}
        {advice?.length === 0 && <p class="quiet">None.</p>}
        {pointsOf(advice ?? []).map((point) => {
          const [{ grade, message, file, line }] = point
          return (
            <div class="advice">
              <span class={`tag ${grade}`}>{grade}</span>
              {point.slice(0, 4).map((remark) => (
                <LineLink {...remark} />
              ))}
              <Markdown text={message} />
              {!isReadOnly && !isOwn && (
                <button
                  class="plain"
                  onClick={() =>
                    openDraft({ place, lines: { file, start: line, end: line } }, message)
                  }
                >
                  Use in a comment
                </button>
              )}
            </div>
          )
        })}
      </Panel>
      {nearest && (
        <Panel title="Nearest reference" isShut={isOwn}>
          <p>{nearest.reference ? diffLink(nearest.reference.name) : 'None is near.'}</p>
          <Markdown text={nearest.reason} />
          {nearest.next && (
            <>
              <p>
                <span class="quiet">To try next:</span> {diffLink(nearest.next.name)}
              </p>
              <Markdown text={nearest.next.why} />
            </>
          )}
        </Panel>
      )}
      {guide && guide.notes.length > 0 && (
        <Panel title="Mentoring notes" isShut={isOwn}>
          {guide.notes.map(({ title, body }) => (
            <section class="notes">
              <h3>{title}</h3>
              <Markdown text={body} />
            </section>
          ))}
        </Panel>
      )}
      {guide && !isReadOnly && (
        <Panel title="Reusable remarks" isShut={isOwn}>
          <Problems problems={guide.problems} />
          <RemarkList remarks={guide.remarks} insert={insert} />
        </Panel>
      )}
    </aside>
  )
}
