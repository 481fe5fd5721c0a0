import { UserError } from '../../base/errors'
import { paragraphs } from '../../base/words'
import { findAssignment, resolveSlug } from '../../resolve/resolve'
import { challengeText } from '../../review/challenge-text'
import { type CommentAction, checkedBody, findChallenge, perform } from '../../review/commenting'
import { suggestionBlock } from '../../review/suggestion'
import { inline } from '../../terminal/text'
import { threadView } from '../../terminal/views/comments'
import { EXAMPLE, type Iteration, ME } from '../../workspace/iteration'
import { keepRemark } from '../../workspace/remarks'
import { findWorkspace, needWorkspace, type Workspace } from '../../workspace/workspace'
import { everyIteration, findMessage, iterationsNamed, linesNamed } from '../comment-arguments'
import { findRemark, listRemarks } from '../remarks'
import { type JsonOption, outputWidth, report } from '../output'
import { commentsJson, commentsOn, commentsView } from '../show-comments'

interface Options extends JsonOption {
  readonly message?: string
  readonly line?: string
  readonly file?: string
  readonly reply?: string
  readonly resolve?: string
  readonly reopen?: string
  readonly delete?: string
  readonly edit?: string
  readonly suggest?: string
  readonly challenge?: string
  readonly remark?: string
  readonly remarks?: boolean
  readonly keepAs?: string
}

function bodyOf(
  workspace: Workspace,
  slug: string,
  { message, remark, suggest, challenge }: Options,
): string | undefined {
  if ([message, remark, suggest, challenge].every((each) => each === undefined)) return undefined
  return checkedBody(
    paragraphs(
      remark !== undefined && findRemark(workspace, slug, remark).body,
      message,
      suggest !== undefined && suggestionBlock(suggest.replace(/\r?\n$/, '')),
      challenge !== undefined && challengeText(findChallenge(workspace, slug, challenge)),
    ),
  )
}

const NEEDS_LINES = 'A suggestion replaces some lines, so it goes in a comment with --line.'

async function listThreads(
  workspace: Workspace,
  iterations: readonly Iteration[],
  options: Options,
): Promise<void> {
  const comments = commentsOn(workspace, iterations)
  const view = await commentsView(comments, outputWidth())
  report(options, commentsJson(comments), () => view || 'No comments yet. -m <text> writes one.')
}

/** Does each act in turn, and shows the thread as it then is. */
function act(
  workspace: Workspace,
  iteration: Iteration,
  acts: readonly CommentAction[],
  options: Options,
  thread?: string,
): void {
  const [first] = acts.map((each) => perform(workspace, iteration, each))
  const all = commentsOn(workspace, [iteration])
  const threads = all.threads.filter((each) => each.thread.id === (thread ?? first?.id))
  const next = iteration.author === ME ? '' : ` --author ${iteration.author}`
  report(options, commentsJson({ ...all, threads }), (width) =>
    paragraphs(
      ...threads.map((each) => threadView(each.thread, each.name, width)),
      inline(
        `${options.delete ? 'Deleted' : 'Saved'}. To send it: reprise share${next} --out <file>`,
      ),
    ),
  )
}

/** Inside a solution's folder the exercise may be left out, so one word can be either. */
function subjectOf(
  workspace: Workspace,
  first?: string,
  second?: string,
): { slug?: string; name?: string } {
  const here = second === undefined ? findAssignment(undefined)?.slug : undefined
  if (first === undefined) return { slug: here }
  if (here !== undefined && /(^|[/\\])\d+$/.test(first)) return { slug: here, name: first }
  return { slug: resolveSlug(workspace, first), name: second }
}

export async function run(
  first: string | undefined,
  second: string | undefined,
  options: Options,
): Promise<void> {
  const workspace = needWorkspace(findWorkspace())
  const { slug, name } = subjectOf(workspace, first, second)
  const keep = (exercise: string, body: string | undefined): void => {
    if (options.keepAs === undefined) return
    if (body === undefined)
      throw new UserError('--keep-as needs the text of the remark. Add -m <text>.')
    keepRemark(workspace, { exercise, title: options.keepAs, body })
  }

  const typedId =
    options.reply ?? options.resolve ?? options.reopen ?? options.delete ?? options.edit
  if (typedId !== undefined) {
    const among =
      slug && name
        ? iterationsNamed(workspace, slug, name)
        : everyIteration(workspace, first && slug)
    const {
      iteration,
      thread: { id: thread, lines },
      message,
    } = findMessage(workspace, among, typedId)
    const body = bodyOf(workspace, iteration.slug, options)
    if (options.reply !== undefined && body === undefined)
      throw new UserError('A reply needs its text. Add -m <text>.')
    if (options.edit !== undefined && body === undefined)
      throw new UserError('--edit needs the new text. Add -m <text>.')
    if (options.suggest !== undefined && lines === undefined) throw new UserError(NEEDS_LINES)
    keep(iteration.slug, body)
    const acts: CommentAction[] = []
    if (body !== undefined)
      acts.push(
        options.edit === undefined
          ? { kind: 'reply', thread, body }
          : { kind: 'edit', message, body },
      )
    if (options.resolve !== undefined) acts.push({ kind: 'resolve', thread })
    if (options.reopen !== undefined) acts.push({ kind: 'reopen', thread })
    if (options.delete !== undefined) acts.push({ kind: 'withdraw', message })
    return act(workspace, iteration, acts, options, thread)
  }

  const isListing = [
    options.message,
    options.remark,
    options.line,
    options.file,
    options.keepAs,
    options.suggest,
    options.challenge,
    options.remarks,
  ].every((each) => each === undefined)
  if (isListing) {
    return listThreads(
      workspace,
      slug && name
        ? iterationsNamed(workspace, slug, name)
        : everyIteration(workspace, slug).filter(({ author }) => author !== EXAMPLE),
      options,
    )
  }
  const exercise = slug ?? resolveSlug(workspace, undefined)
  if (options.remarks) return listRemarks(workspace, exercise, options)
  const body = bodyOf(workspace, exercise, options)
  if (body === undefined)
    throw new UserError('The comment needs its text. Add -m <text>, or --remark <title>.')
  if (options.keepAs !== undefined && name === undefined && options.line === undefined) {
    keep(exercise, body)
    return listRemarks(workspace, exercise, options)
  }
  if (options.file !== undefined && options.line === undefined)
    throw new UserError('--file needs --line too.')
  if (options.suggest !== undefined && options.line === undefined) throw new UserError(NEEDS_LINES)
  for (const iteration of iterationsNamed(workspace, exercise, name).slice(-1)) {
    const on =
      options.line === undefined
        ? undefined
        : linesNamed(options.line, options.file ?? iteration.entry)
    keep(exercise, body)
    act(
      workspace,
      iteration,
      [{ kind: 'comment', body, lines: on, challenge: options.challenge }],
      options,
    )
  }
}
