// The right side of a solution's page: what is known about the code, and what one might say.
import type { ComponentChildren, VNode } from 'preact'
import { pointsOf } from '../../../advice/advice'
import type { CodeAnalysis } from '../../../review/analyzer'
import type { IterationView } from '../../../review/solution'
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
import { draftKeyOf, type Subject } from './thread'
import type { RunControls } from './use-run-controls'
import type { Base } from './workbench'

interface SidebarSectionProps {
  readonly title: string
  readonly aside?: ComponentChildren
  readonly isShut?: boolean
  readonly children: ComponentChildren
}

function SidebarSection({ title, aside, isShut, children }: SidebarSectionProps): VNode {
  return (
    <details class="card sidebar-section" open={!isShut} aria-label={title}>
      <summary>
        <h2>{title}</h2> {aside}
      </summary>
      {children}
    </details>
  )
}

function FindingsOf({
  step,
  controls,
}: {
  readonly step: IterationView
  readonly controls: RunControls
}): VNode {
  if (step.findings)
    return <Findings findings={step.findings} none="None. It did nothing surprising." />
  if (controls.examining === step.number) return <Pending text="Trying it on other inputs…" />
  if (step.canExamine && !isReadOnly)
    return <button onClick={controls.examine}>▶ Look for findings</button>
  if (step.hasOwnSpec || !step.result.hasSpec)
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
  readonly controls: RunControls
}

export function Sidebar({ subject, base, controls }: Props): VNode {
  const { solution, step, guide } = subject
  const analysis = useData<CodeAnalysis>(
    paths.analysis(solution.author, solution.exercise, step.number),
  )
  const { advice, nearest } = analysis.data ?? {}
  const place = draftKeyOf(subject)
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
      <SidebarSection title="Tests" aside={<StatusBadge {...step.result} />}>
        <Tests step={step} base={base} />
        {step.result.earlierResults?.map((result) => (
          <p class="quiet">
            With another version of the spec: <StatusBadge {...result} />
          </p>
        ))}
      </SidebarSection>
      <SidebarSection title="Findings">
        <FindingsOf step={step} controls={controls} />
      </SidebarSection>
      <SidebarSection title="Advice">
        {advice === undefined && <Pending {...analysis} text="Reading the code…" />}
        {advice?.length === 0 && <p class="quiet">None.</p>}
        {pointsOf(advice ?? []).map((point) => {
          const [{ grade, message, file, line }] = point
          return (
            <div class="advice">
              <span class={`tag ${grade}`}>{grade}</span>
              {point.slice(0, 4).map((item) => (
                <LineLink {...item} />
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
      </SidebarSection>
      {nearest && (
        <SidebarSection title="Nearest reference" isShut={isOwn}>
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
        </SidebarSection>
      )}
      {guide && guide.notes.length > 0 && (
        <SidebarSection title="Mentoring notes" isShut={isOwn}>
          {guide.notes.map(({ title, body }) => (
            <section class="notes">
              <h3>{title}</h3>
              <Markdown text={body} />
            </section>
          ))}
        </SidebarSection>
      )}
      {guide && !isReadOnly && (
        <SidebarSection title="Reusable remarks" isShut={isOwn}>
          <Problems problems={guide.problems} />
          <RemarkList remarks={guide.remarks} insert={insert} />
        </SidebarSection>
      )}
    </aside>
  )
}
