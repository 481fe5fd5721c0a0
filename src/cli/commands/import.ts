import { UserError } from '../../base/errors'
import { nearMiss } from '../../base/near-miss'
import { messagesOf, notice } from '../../base/notice'
import { lines, paragraphs } from '../../base/words'
import { asSlug } from '../../resolve/track-exercise'
import { chosenName } from '../../review/author-name'
import { findIncoming } from '../../review/import/find'
import { isSentBackWithoutId, mayBeMine, storeIncoming } from '../../review/import/store'
import { firstFew, importedView, refusedView } from '../../terminal/views/import'
import { warningsView } from '../../terminal/views/verdict'
import { exerciseFolders } from '../../track/track'
import { ME } from '../../workspace/iteration'
import { isSlug } from '../../workspace/limits'
import { findWorkspace, needWorkspace } from '../../workspace/workspace'
import { canAsk, confirm, type ConsentOptions } from '../consent'
import { EXIT, type ExitCode, type JsonOption, report, withProgress } from '../output'

interface Options extends JsonOption, ConsentOptions {
  readonly as?: string
  readonly exercise?: string
}

/** Fewer than this are stored before a bar could be read. */
const WORTH_A_BAR = 50

export async function run(typed: string, options: Options): Promise<ExitCode> {
  const workspace = needWorkspace(findWorkspace())
  const as = options.as === undefined ? undefined : chosenName(options.as)
  const exercise = options.exercise === undefined ? undefined : asSlug(options.exercise)
  if (exercise !== undefined && !isSlug(exercise)) {
    throw new UserError(
      `"${options.exercise}" is not a slug. Write it like this: --exercise two-fer`,
    )
  }

  const { solutions, refused, ...contents } = findIncoming(workspace, typed, exercise)
  const notices = [...contents.notices]
  if (solutions.length === 0) {
    const nothing =
      `There is no solution${exercise ? ` to ${exercise}` : ''} in ${typed}. ` +
      'Import a file from `reprise share`, a workspace, an Exercism folder, a .ts file, or a folder of these.'
    throw new UserError(
      lines(
        ...firstFew(refused),
        ...firstFew(messagesOf(notices)),
        refused.length > 0 ? 'Nothing was imported.' : nothing,
      ),
    )
  }
  const track = [...exerciseFolders(workspace.root).keys()]
  if (exercise !== undefined && !track.includes(exercise)) {
    const meant = nearMiss(exercise, track)
    notices.push(
      notice(
        'not-in-track',
        `${exercise} is not in the track.${meant ? ` Did you mean ${meant}?` : ''}`,
      ),
    )
  }

  const isUnknown = as === undefined && mayBeMine(workspace, solutions)
  const name = solutions[0]?.author.name ?? ''
  const isMine =
    (as === ME && isSentBackWithoutId(solutions)) ||
    (isUnknown &&
      canAsk() &&
      (await confirm(`A mentor sent this work by "${name}". Is it your own?`, options)))
  if (isUnknown && !canAsk()) {
    const message = `If you are ${name}, import it again with \`--as me\`. Your own commands then show its comments.`
    notices.push(notice('may-be-mine', message))
  }

  const imported = await withProgress((show) =>
    Promise.resolve(
      storeIncoming(workspace, solutions, {
        as: isMine ? undefined : as,
        isMine,
        notify: (each) => notices.push(each),
        progress: (done, total) => total >= WORTH_A_BAR && show('Importing', done, total),
      }),
    ),
  )
  report(options, { imported, refused, notices: messagesOf(notices) }, (width) =>
    paragraphs(
      importedView(imported, width),
      warningsView(firstFew(messagesOf(notices)), width),
      refusedView(refused, width),
    ),
  )
  return refused.length > 0 ? EXIT.error : EXIT.success
}
