import type { VNode } from 'preact'
import { count } from '../../../base/words'
import type { Summary } from '../../../review/queue'
import { ME } from '../../../workspace/owners'
import { downloadShare } from './download'
import { Name } from './parts'
import { solutionHref } from './route'

const LEARNERS_SHOWN = 20
const EXERCISES_SHOWN = 5

/** What the mentor has written and the learners do not have yet. One file serves each learner. */
export function Unsent({ solutions }: { readonly solutions: readonly Summary[] }): VNode | null {
  const unsent = solutions.filter((solution) => solution.unsent > 0 && solution.author !== ME)
  const firsts = [...new Map(unsent.map((solution) => [solution.author, solution])).values()]
  if (firsts.length === 0) return null
  return (
    <details class="card unsent" aria-label="Not sent yet">
      <summary>
        <strong>Not sent yet:</strong> what you wrote on {count(unsent.length, 'solution')}, for{' '}
        {count(firsts.length, 'learner')}
      </summary>
      <ul>
        {firsts.slice(0, LEARNERS_SHOWN).map((first) => {
          const theirs = unsent.filter(({ author }) => author === first.author)
          return (
            <li key={first.author} class="actions">
              <button
                aria-label={`Send back to ${first.author}`}
                onClick={() => downloadShare(first)}
              >
                Send back…
              </button>
              <strong>
                <Name text={first.author} />
              </strong>
              {theirs.slice(0, EXERCISES_SHOWN).map((solution) => (
                <a href={solutionHref(solution)}>
                  <Name text={solution.exercise} />
                </a>
              ))}
              {theirs.length > EXERCISES_SHOWN && `and ${theirs.length - EXERCISES_SHOWN} more`}
            </li>
          )
        })}
      </ul>
      <p class="quiet">
        <code>reprise share --all --unsent --out replies</code> writes the files for all of them.
      </p>
    </details>
  )
}
