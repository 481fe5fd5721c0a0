import type { VNode } from 'preact'
import { count } from '../../base/words'
import type { ComparisonReport } from '../../compare/report'
import { renderDocument } from '../components/document'
import { Markdown } from '../components/markdown'
import { CostCards } from './cost'
import { Overview, SideBySide } from './designs'
import { DifferenceCards, FindingCards, MisuseCards, TestTable } from './results'

type Section = readonly [id: string, title: string, content: VNode | false | undefined]

function sectionsOf(report: ComparisonReport): Section[] {
  const { comparison, walkThrough } = report
  const { cost, misuses, inputsTried, differences } = comparison
  const hasCost = cost !== undefined && (cost.workloads.length > 0 || cost.memory !== undefined)
  const sections: Section[] = [
    ['designs', 'Designs', <Overview report={report} />],
    ['findings', 'Findings', <FindingCards comparison={comparison} />],
    [
      'differences',
      'Differences',
      inputsTried + differences.length > 0 && <DifferenceCards comparison={comparison} />,
    ],
    [
      'types',
      'What the types rule out',
      misuses.length > 0 && <MisuseCards comparison={comparison} />,
    ],
    ['cost', 'Cost', hasCost && <CostCards comparison={comparison} cost={cost} />],
    ['code', 'Code', <SideBySide report={report} />],
    ['tests', 'Tests', <TestTable comparison={comparison} />],
    [
      'walk-through',
      'Walk-through',
      walkThrough !== undefined && (
        <div class="card prose">
          <Markdown text={walkThrough} />
        </div>
      ),
    ],
  ]
  return sections.filter(([, , content]) => content)
}

/** One HTML file that needs no other, and no script. */
export function comparisonPage(report: ComparisonReport): string {
  const { candidates, tests } = report.comparison
  const sections = sectionsOf(report)
  const body = (
    <>
      <header>
        <h1>
          {report.title}{' '}
          <span class="quiet">
            {count(candidates.length, 'design')}, {count(tests.length, 'test')}
          </span>
        </h1>
        <nav aria-label="Sections">
          {sections.map(([id, title]) => (
            <a href={`#${id}`}>{title}</a>
          ))}
        </nav>
      </header>
      <main>
        {sections.map(([id, title, content]) => (
          <section id={id}>
            <h2>{title}</h2>
            {content}
          </section>
        ))}
      </main>
    </>
  )
  return renderDocument({
    title: `${report.title}: designs compared`,
    body,
    styles: ['compare/page.css'],
  })
}
