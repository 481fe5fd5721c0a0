// The right side of a solution's page: what is known about the code, and what one might say.
import type { ComponentChildren, VNode } from 'preact'
import { isRecognised } from '../../../compare/is-recognised'
import type { CodeAnalysis } from '../../../review/analyzer'
import type { IterationView } from '../../../review/solution'
import { ME } from '../../../workspace/owners'
import { Findings } from '../../components/findings'
import { KnownFlaw } from '../../components/known-flaw'
import { Markdown } from '../../components/markdown'
import { StatusBadge } from '../../components/status'
import { paths } from '../protocol'
import { AdviceList } from './advice'
import { isReadOnly, useData } from './api'
import { Challenges } from './challenges'
import { drafts, openDraft } from './drafts'
import { Pending, Problems } from './parts'
import { RemarkList } from './remarks'
import { solutionHref } from './route'
import { Tests } from './tests'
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
      {step.challenges.length > 0 && (
        <SidebarSection title="Challenges">
          <Challenges challenges={step.challenges} />
        </SidebarSection>
      )}
      <SidebarSection title="Advice">
        {advice === undefined && <Pending {...analysis} text="Reading the code…" />}
        {advice?.length === 0 && <p class="quiet">None.</p>}
        <AdviceList advice={advice ?? []} place={isOwn || isReadOnly ? undefined : place} />
      </SidebarSection>
      {nearest && isRecognised(nearest) && (
        <SidebarSection title="Nearest reference" isShut={isOwn}>
          <p>
            {nearest.reference ? diffLink(nearest.reference.name) : 'No reference has this design.'}
          </p>
          <Markdown text={nearest.reason} />
          {nearest.reference?.knownFlaw && (
            <Markdown text={`The reference has a known flaw: ${nearest.reference.knownFlaw}`} />
          )}
          {nearest.next && (
            <>
              <p>
                <span class="quiet">To try next:</span> {diffLink(nearest.next.name)}
              </p>
              <Markdown text={nearest.next.why} />
              <KnownFlaw text={nearest.next.knownFlaw} />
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
