import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { ME } from '../../../workspace/owners'
import { type Overview, paths } from '../protocol'
import { isReadOnly, pageData, useData } from './api'
import { ClassPage } from './classroom'
import { useKeys } from './keys'
import { MatrixPage } from './matrix'
import { Pending } from './parts'
import { QueuePage } from './queue'
import { classHref, go, hrefTo, route } from './route'
import { SolutionPage } from './solution'
import { Toast } from './toast'

const SHORTCUTS = [
  ['j  k', 'Next or previous line, or solution in the queue'],
  ['J  K', 'Take in more lines (or Shift-click the last one)'],
  ['Enter', 'Comment on the line, or open the solution'],
  ['c', 'Comment on the whole iteration'],
  ['Ctrl+Enter', 'Save the comment (⌘ on a Mac)'],
  ['Esc', 'Leave the text box. Its text is kept'],
  ['[  ]', 'Earlier or later iteration'],
  ['d', 'Show or hide the changes'],
  ['v  w', 'Changes side by side, or without white space'],
  ['i', 'The instructions'],
  ['a  s', 'Approve, or mark as seen'],
  ['x  u', 'In the queue: select a solution, or undo the last marks'],
  ['n  p', 'Next or previous solution'],
  ['q  m  g', 'The queue, the matrix, or the groups of the class'],
  ['/', 'Search the queue or the matrix'],
] as const

export function App(): VNode {
  const { parts, query } = route.value
  const overview = useData<Overview>(paths.overview, ({ unread }) => unread > 0)
  const help = useRef<HTMLDialogElement>(null)
  const solutions = overview.data?.solutions ?? []
  const waiting = solutions.filter((each) => each.waiting).length

  const [page = '', first = '', second = ''] = parts
  const taught = solutions.filter(({ author }) => author !== ME).map((each) => each.exercise)
  const slug =
    [first, second].find(
      (each) => taught.includes(each) && (page === 'class' || each === second),
    ) ?? taught[0]
  useKeys({
    '?': () => help.current?.showModal(),
    q: () => go(hrefTo('queue')),
    m: () => go(hrefTo('matrix')),
    g: () => void (slug && go(classHref(slug))),
  })
  useLayoutEffect(() => {
    scrollTo(0, 0)
    document.title = `${page === 'solution' ? `${first} · ${second}` : page === 'class' ? 'Class' : page === 'matrix' ? 'Matrix' : 'Queue'} · Reprise`
  }, [page, first, second])

  const content = (): VNode => {
    if (page === 'solution') {
      return (
        <SolutionPage
          key={parts.join('/')}
          author={first}
          slug={second}
          query={query}
          overview={overview.data}
        />
      )
    }
    if (overview.data === undefined) return <Pending {...overview} />
    if (page === 'class') return <ClassPage key={first} slug={first} solutions={solutions} />
    if (page === 'matrix') return <MatrixPage overview={overview.data} error={overview.error} />
    return <QueuePage overview={overview.data} error={overview.error} />
  }
  return (
    <>
      <header class="bar">
        <strong class="brand">Reprise</strong>
        <nav aria-label="Pages">
          <a
            href={hrefTo('queue')}
            aria-current={!['solution', 'class', 'matrix'].includes(page) && 'page'}
          >
            Queue {waiting > 0 && <span class="count">{waiting}</span>}
          </a>
          {slug && (
            <a href={hrefTo('matrix')} aria-current={page === 'matrix' && 'page'}>
              Matrix
            </a>
          )}
          {slug && (
            <a href={classHref(slug)} aria-current={page === 'class' && 'page'}>
              Class
            </a>
          )}
        </nav>
        {isReadOnly && <span class="tag">read-only copy</span>}
        <button class="plain" onClick={() => help.current?.showModal()}>
          Keys <kbd>?</kbd>
        </button>
      </header>
      <main>{content()}</main>
      {pageData.protection && (
        <footer class="quiet">
          Other people's code runs only when you say so, and confined: it cannot read or change your
          files, or start programs. {pageData.protection}
        </footer>
      )}
      <dialog ref={help} class="card" aria-label="Keys">
        <h2>Keys</h2>
        <dl>
          {SHORTCUTS.map(([keys, meaning]) => [
            <dt>
              {keys.split('  ').map((key) => (
                <kbd>{key}</kbd>
              ))}
            </dt>,
            <dd>{meaning}</dd>,
          ])}
        </dl>
        <button onClick={() => help.current?.close()}>Close</button>
      </dialog>
      <Toast />
    </>
  )
}
