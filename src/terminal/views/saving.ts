import { shownPath } from '../../base/files'
import { lines } from '../../base/words'
import type { Submission } from '../../evaluate/submit'
import { scoreOf } from '../../runner/verdict'
import type { Replaced } from '../../workspace/replace'
import { inline, wrap } from '../text'
import { noticesView, scoreView } from './verdict'

export function submissionView({ iteration, isNew, verdict }: Submission): string {
  const what = isNew
    ? `Saved iteration ${iteration.number} of ${iteration.slug}`
    : `Nothing has changed since iteration ${iteration.number}, so it was not saved again`
  return `${what}: ${verdict.kind === 'no-spec' ? 'there was nothing to run.' : scoreView(scoreOf(verdict))}`
}

/** Says where the old work went, and how to get it back. */
export function replacedView({ saved, copies, notices }: Replaced, width: number): string {
  const { slug, number } = saved?.iteration ?? {}
  const was = saved?.isNew ? 'was saved as' : 'is already saved as'
  return lines(
    saved && wrap(`What was there ${was} iteration ${number}. To get it back:`, width),
    saved && `  reprise restore ${slug} ${number}`,
    ...copies.map((copy) => `A file that was replaced is kept as ${inline(shownPath(copy))}.`),
    noticesView(notices, width),
  )
}
