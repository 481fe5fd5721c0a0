// The right side of a solution's page: what is known about the code, and what one might say.
import type { ComponentChildren, VNode } from 'preact'
import { paragraphs } from '../../../base/words'
import { isRecognised } from '../../../compare/is-recognised'
import type { CodeAnalysis } from '../../../review/analyzer'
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
import { useKeys } from './keys'
import { Pending, Problems } from './parts'
import { RemarkList } from './remarks'
import { solutionHref } from './route'
import { Tests, TrackTests } from './tests'
import { draftKeyOf, type Subject } from './thread'
import { UseInComment } from './use-in-comment'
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

function whyNoFindings({ step, guide }: Subject): string {
  if (guide?.references.length === 0)
    return 'This exercise is not in the track, so it has no findings.'
  if (step.run === undefined) return 'Findings come from running the code.'
  if (step.trackRun?.hasOurApi === false)
    return "Findings need code that the track's spec can call."
  return 'Findings come once every test passes.'
}

interface FindingsProps {
  readonly subject: Subject
  readonly controls: RunControls
  readonly place: string | undefined
}

function FindingsOf({ subject, controls, place }: FindingsProps): VNode {
  const { step } = subject
  if (step.findings) {
    return (
      <Findings
        findings={step.findings}
        none="None. It did nothing surprising."
        below={({ message, example }) => (
          <UseInComment
            place={place}
            text={paragraphs(message, example && `\`\`\`ts\n${example}\n\`\`\``)}
          />
        )}
      />
    )
  }
  if (controls.examining === step.number) return <Pending text="Trying it on other inputs…" />
  if (step.canExamine && !isReadOnly)
    return <button onClick={controls.examine}>▶ Look for findings</button>
  return <p class="quiet">{whyNoFindings(subject)}</p>
}

function showInstructions(): void {
  const section = document.querySelector<HTMLDetailsElement>('details[aria-label=Instructions]')
  if (section === null) return
  section.open = !section.open
  section.querySelector('summary')?.focus()
  section.scrollIntoView({ block: 'nearest' })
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
  const draftKey = draftKeyOf(subject)
  // These give the answer away, so a learner has to ask.
  const isOwn = solution.author === ME
  const place = isOwn || isReadOnly ? undefined : draftKey
  useKeys({ i: showInstructions })
  const insert = (text: string): void =>
    openDraft(
      drafts.value.findLast((draft) => draft.place === draftKey) ?? { place: draftKey },
      text,
    )
  const diffLink = (name: string): VNode => (
    <a href={solutionHref(solution, { n: String(step.number), vs: name })} title="Show the diff">
      {name}
    </a>
  )

  return (
    <aside class="sidebar" aria-label="About this iteration">
      <SidebarSection title="Tests" aside={<StatusBadge {...step.result} />}>
        <Tests {...{ step, base, place }} />
        {step.result.earlierResults?.map((result) => (
          <p class="quiet">
            With another version of the spec: <StatusBadge {...result} />
          </p>
        ))}
      </SidebarSection>
      {step.trackRun && (
        <SidebarSection title="By the track's spec">
          <TrackTests {...{ step, place }} run={step.trackRun} />
        </SidebarSection>
      )}
      {guide?.instructions && (
        <SidebarSection title="Instructions" isShut>
          <Markdown text={guide.instructions} />
        </SidebarSection>
      )}
      <SidebarSection title="Findings">
        <FindingsOf {...{ subject, controls, place }} />
      </SidebarSection>
      {guide && guide.challenges.length > 0 && (
        <SidebarSection title="Challenges" isShut={step.challenges.length === 0}>
          <Challenges {...{ subject, place }} />
        </SidebarSection>
      )}
      <SidebarSection title="Advice">
        {advice === undefined && <Pending {...analysis} text="Reading the code…" />}
        {advice?.length === 0 && <p class="quiet">None.</p>}
        <AdviceList advice={advice ?? []} place={place} />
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
