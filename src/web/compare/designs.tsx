import type { VNode } from 'preact'
import { isRecognised } from '../../compare/is-recognised'
import type { Nearest } from '../../compare/nearest'
import type { ComparisonReport } from '../../compare/report'
import { CodeBlock } from '../components/code'
import { KnownFlaw } from '../components/known-flaw'
import { Markdown } from '../components/markdown'
import { StatusBadge } from '../components/status'
import { visible } from '../components/visible'
import { Names } from './names'

function NearestNote({
  nearest: { reference, reason, next },
}: {
  readonly nearest: Nearest
}): VNode {
  const kinship = reference ? `**Like ${reference.name}.**` : '**A design that no reference has.**'
  const step = next ? `\n\n**Try next: ${next.name}.** ${next.why}` : ''
  return <Markdown text={`${kinship} ${reason}${step}`} />
}

export function Overview({
  report: { comparison, designs },
}: {
  readonly report: ComparisonReport
}): VNode {
  return (
    <ul class="overview">
      {comparison.candidates.map((candidate, index) => {
        const { caption, knownFlaw, nearest } = designs[index] ?? {}
        return (
          <li class="card">
            <h3>
              <Names comparison={comparison} names={[candidate.name]} />
            </h3>
            <p class="tags">
              <StatusBadge {...candidate} />
              {candidate.findings.map(({ id }) => (
                <a class="badge error" href="#findings">
                  {id}
                </a>
              ))}
            </p>
            {caption && <Markdown text={caption} />}
            <KnownFlaw text={knownFlaw} />
            {candidate.message && <pre>{visible(candidate.message)}</pre>}
            {nearest && isRecognised(nearest) && <NearestNote nearest={nearest} />}
          </li>
        )
      })}
    </ul>
  )
}

/** Two at first: the learner's latest if there is one, and the last reference. */
function isShownAtFirst({ comparison: { candidates } }: ComparisonReport, index: number): boolean {
  const own = candidates.findLastIndex(({ name }) => !name.startsWith('ref/'))
  const last = candidates.length - 1
  return index === last || index === (own === -1 || own === last ? 0 : own)
}

/** The boxes choose the columns through the style sheet, so the page needs no script. */
export function SideBySide({ report }: { readonly report: ComparisonReport }): VNode {
  const { comparison, designs } = report
  const rules = designs.map((_, index) => `#code:has(#show-${index}:checked) #code-${index}`)
  return (
    <>
      <style>{`${rules.join(',')}{display:block}`}</style>
      <fieldset>
        <legend class="quiet">Show side by side</legend>
        {comparison.candidates.map(({ name }, index) => (
          <label>
            <input type="checkbox" id={`show-${index}`} checked={isShownAtFirst(report, index)} />
            <Names comparison={comparison} names={[name]} />
          </label>
        ))}
      </fieldset>
      <div class="columns">
        {comparison.candidates.map(({ name }, index) => {
          const files = Object.entries(designs[index]?.files ?? {})
          return (
            <article class="card" id={`code-${index}`}>
              <h3>
                <Names comparison={comparison} names={[name]} />
              </h3>
              {files.length === 0 && (
                <p class="quiet">Hidden until you pass. Add --yes to see it now.</p>
              )}
              {files.map(([file, text]) => [
                files.length > 1 && <p class="quiet">{visible(file)}</p>,
                <CodeBlock text={text} />,
              ])}
            </article>
          )
        })}
      </div>
    </>
  )
}
