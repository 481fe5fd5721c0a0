import path from 'node:path'
import { UserError } from '../../base/errors'
import { isFile, isFolder, shownPath } from '../../base/files'
import { messagesOf, type Notice, notice } from '../../base/notice'
import { readTextQuietly } from '../../base/source-text'
import { count, lines, listed, paragraphs } from '../../base/words'
import { findAuthor } from '../../resolve/candidate'
import { resolveSlug } from '../../resolve/resolve'
import { discussionOf } from '../../review/discussion'
import { type PackedShare, packShare, slugsToShare } from '../../review/share'
import { MAX_SHARE_BYTES, SHARE_KIND } from '../../review/share-file'
import { withdrawnIn } from '../../review/threads'
import { inline, wrap } from '../../terminal/text'
import { noticesView } from '../../terminal/views/verdict'
import { identifyOwner, MAX_NAME_LENGTH } from '../../workspace/authors'
import { isMessage } from '../../workspace/comments'
import { authorsOf, readHistory } from '../../workspace/history'
import { EXAMPLE, ME } from '../../workspace/iteration'
import { findWorkspace, needWorkspace, type Workspace } from '../../workspace/workspace'
import { type JsonOption, report } from '../output'
import { writeOutput } from '../write-output'

interface Options extends JsonOption {
  readonly out: string
  readonly author?: string
  readonly all?: boolean
  readonly unsent?: boolean
  readonly as?: string
}

function nothingToShare(workspace: Workspace, author: string, slug: string | undefined): UserError {
  const of = slug === undefined ? '' : ` of ${slug}`
  if (author !== ME) return new UserError(`${author} has no iterations${of} to share.`)
  const learner = authorsOf(workspace).find((name) => name !== ME && name !== EXAMPLE)
  return new UserError(
    `You have no iterations${of} to share. \`reprise submit ${slug ?? '<exercise>'}\` saves one.` +
      (learner ? `\nTo send a learner's work back, say whose: --author ${learner}` : ''),
  )
}

function checkedName(name: string): string {
  if (name.trim() !== '' && name.length <= MAX_NAME_LENGTH) return name.trim()
  throw new UserError(`After --as, give your name in 1 to ${MAX_NAME_LENGTH} characters.`)
}

const leftOut = (problem: string): Notice => notice('left-out', `Left out: ${problem}`)

function tally({ share }: PackedShare): Record<'iterations' | 'comments' | 'approvals', number> {
  const iterations = share.solutions.flatMap((solution) => solution.iterations)
  const events = iterations.flatMap(({ comments }) => comments)
  const withdrawn = withdrawnIn(events)
  return {
    iterations: iterations.length,
    comments: events.filter(isMessage).length,
    approvals: events.filter(({ kind, id }) => kind === 'approve' && !withdrawn.has(id)).length,
  }
}

export function run(typed: string | undefined, options: Options): void {
  const workspace = needWorkspace(findWorkspace())
  const slug = typed === undefined ? undefined : resolveSlug(workspace, typed)
  const slugsBy = (author: string): string[] =>
    slugsToShare(workspace, author).filter((each) => each === (slug ?? each))
  if (options.unsent && !options.all)
    throw new UserError('--unsent chooses among the learners. Add --all.')
  const everyone = options.all
    ? authorsOf(workspace).filter(
        (name) => name !== ME && name !== EXAMPLE && slugsBy(name).length > 0,
      )
    : [findAuthor({ workspace }, options.author ?? ME)]
  const [first] = everyone
  if (first === undefined)
    throw new UserError('There are no learners here. `reprise import` adds some.')
  if (slugsBy(first).length === 0) throw nothingToShare(workspace, first, slug)
  if (options.all && isFile(options.out)) {
    throw new UserError(`--all writes a file for each learner, and ${options.out} is not a folder.`)
  }

  const hasUnsent = (author: string): boolean =>
    slugsBy(author)
      .flatMap((each) => readHistory(workspace, author, each).iterations)
      .some((iteration) => discussionOf(workspace, iteration).unsent.length > 0)
  const authors = options.unsent ? everyone.filter(hasUnsent) : everyone
  if (authors.length === 0)
    return report(options, { files: [], notices: [] }, () => 'All that you wrote has been sent.')

  const { name } = identifyOwner(
    workspace,
    options.as === undefined ? undefined : checkedName(options.as),
  )
  const notices: Notice[] = []
  const files = authors.map((author) => {
    const packed = packShare(workspace, author, slugsBy(author))
    if (packed.share.solutions.length === 0)
      throw new UserError(
        lines(...messagesOf(packed.problems.map(leftOut))) ||
          nothingToShare(workspace, author, slug).message,
      )
    const isInFolder = options.all || isFolder(options.out) || /[/\\]$/.test(options.out)
    const file = isInFolder
      ? path.join(options.out, `${author === ME ? 'share' : author}.reprise.json`)
      : options.out
    const kept = writeOutput(file, packed.text, (old) =>
      readTextQuietly(old, MAX_SHARE_BYTES).includes(`"kind": "${SHARE_KIND}"`),
    )
    packed.recordAsSent()
    notices.push(...packed.problems.map(leftOut), ...kept)
    return { file: shownPath(path.resolve(file)), author, ...tally(packed) }
  })

  const written = files.map(({ file, author, iterations, comments, approvals }) => {
    const contents = [
      count(iterations, 'iteration') + (author === ME ? '' : ` by ${author}`),
      count(comments, 'comment'),
      ...(approvals > 0 ? [count(approvals, 'approval')] : []),
    ]
    return inline(`${file} holds ${listed(contents)}.`)
  })
  const signature = name
    ? `It is signed ${inline(name)}.`
    : 'To sign your shares and comments, add `--as "Your Name"` once.'
  report(options, { files, name, notices: messagesOf(notices) }, (width) =>
    paragraphs(
      lines(...written, noticesView(notices, width)),
      wrap(
        `Send it any way you like. \`reprise import\` opens it on the other side. ${signature}`,
        width,
      ),
    ),
  )
}
