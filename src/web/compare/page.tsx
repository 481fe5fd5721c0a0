import type { VNode } from 'preact'
import { count } from '../../base/words'
import type { Story } from '../../compare/story'
import { renderDocument } from '../components/document'
import { Markdown } from '../components/markdown'
import { CostCards } from './cost'
import { Overview, SideBySide } from './designs'
import { DifferenceCards, FindingCards, MisuseCards, TestTable } from './results'

type Section = readonly [id: string, title: string, content: VNode | false | undefined]

function sectionsOf(story: Story): Section[] {
  const { comparison, walkThrough } = story
  const { cost, misuses, inputsTried, differences } = comparison
  const hasCost = cost !== undefined && (cost.workloads.length > 0 || cost.memory !== undefined)
  const sections: Section[] = [
    ['designs', 'Designs', <Overview story={story} />],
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
    ['code', 'Code', <SideBySide story={story} />],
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
export function comparisonPage(story: Story): string {
  const { candidates, tests } = story.comparison
  const sections = sectionsOf(story)
  const body = (
    <>
      <header>
        <h1>
          {story.title}{' '}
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
    title: `${story.title}: designs compared`,
    body,
    styles: ['compare/page.css'],
  })
}
