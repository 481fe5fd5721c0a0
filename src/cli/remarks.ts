// Reusable remarks in the terminal.
import { UserError } from '../base/errors'
import { lines, listed, paragraphs } from '../base/words'
import { remarksFor, type ReusableRemark, type ReusableRemarks } from '../review/remarks'
import { markdown } from '../terminal/markdown'
import { paint } from '../terminal/paint'
import { indent, inline } from '../terminal/text'
import { warningsView } from '../terminal/views/verdict'
import { findExercise } from '../track/track'
import type { Workspace } from '../workspace/workspace'
import { type JsonOption, report } from './output'

const remarksAt = (workspace: Workspace, slug: string): ReusableRemarks =>
  remarksFor(workspace, slug, findExercise(slug, workspace.root))

/** By its title, or by any part of it that no other title has. */
export function findRemark(workspace: Workspace, slug: string, typed: string): ReusableRemark {
  const { remarks } = remarksAt(workspace, slug)
  const wanted = typed.trim().toLowerCase()
  const exact = remarks.find(({ title }) => title.toLowerCase() === wanted)
  const partial = remarks.filter(({ title }) => title.toLowerCase().includes(wanted))
  const remark = exact ?? (partial.length === 1 ? partial[0] : undefined)
  if (remark !== undefined) return remark
  const titles = (partial.length > 0 ? partial : remarks).map(({ title }) => `"${title}"`)
  throw new UserError(
    `"${typed}" is not the title of one remark. ` +
      (titles.length > 0 ? `Choose ${listed(titles, 'or')}.` : '--keep-as adds the first.'),
  )
}

export function listRemarks(workspace: Workspace, slug: string, options: JsonOption): void {
  const { remarks, problems } = remarksAt(workspace, slug)
  const data = remarks.map(({ title, body, id }) => ({ title, body, own: id !== undefined }))
  report(options, { remarks: data }, (width) =>
    paragraphs(
      ...remarks.map(({ title, body }) =>
        lines(paint.bold(inline(title)), indent(markdown(body, width - 2))),
      ),
      warningsView(problems, width),
      'Use one with --remark <title>. Add one with -m <text> --keep-as <title>.',
    ),
  )
}
