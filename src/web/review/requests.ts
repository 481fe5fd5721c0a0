// What the page may send, and the way from its names to what is on disk.
import type { Context } from 'hono'
import * as v from 'valibot'
import { UserError } from '../../base/errors'
import type { SolutionKey } from '../../review/scope'
import { idSchema } from '../../workspace/authors'
import { linesSchema } from '../../workspace/comments'
import { authorsOf, readHistory, slugsOf } from '../../workspace/history'
import type { Iteration } from '../../workspace/iteration'
import { isSlug } from '../../workspace/limits'
import type { Workspace } from '../../workspace/workspace'

export const slugSchema = v.pipe(v.string(), v.check(isSlug))
const solutionEntries = { author: v.string(), exercise: v.string() }

export const actSchema = v.object({
  id: idSchema,
  exercise: v.string(),
  targets: v.pipe(v.array(v.object({ author: v.string(), number: v.number() })), v.nonEmpty()),
  act: v.variant('kind', [
    v.object({
      kind: v.literal('comment'),
      body: v.string(),
      lines: v.optional(linesSchema),
      challenge: v.optional(v.string()),
    }),
    v.object({ kind: v.literal('reply'), thread: idSchema, body: v.string() }),
    v.object({ kind: v.picklist(['resolve', 'reopen']), thread: idSchema }),
    v.object({ kind: v.literal('edit'), message: idSchema, body: v.string() }),
    v.object({ kind: v.literal('withdraw'), message: idSchema }),
  ]),
  seen: v.optional(v.array(idSchema)),
})

export const markSchema = v.object({
  kind: v.picklist(['approve', 'seen', 'undo']),
  targets: v.array(v.object({ ...solutionEntries, number: v.number(), ids: v.array(idSchema) })),
})

export const batchSchema = v.object({
  exercise: v.optional(slugSchema),
  solutions: v.optional(v.array(v.object(solutionEntries))),
  task: v.optional(v.picklist(['tests', 'challenges']), 'tests'),
})

export const remarkSchema = v.object({
  exercise: v.optional(slugSchema),
  title: v.string(),
  body: v.string(),
})

export async function bodyOf<Schema extends v.GenericSchema>(
  context: Context,
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  const result = v.safeParse(schema, await context.req.json().catch(() => undefined))
  if (result.success) return result.output
  throw new UserError(`The request is not valid: ${result.issues[0].message}. Reload the page.`)
}

export function slugOf(slug: string): string {
  if (isSlug(slug)) return slug
  throw new UserError(`There is no exercise "${slug}".`)
}

/** For one request. A name becomes part of a path only after it is found among the folders. */
export class Finder {
  private readonly authors: ReadonlySet<string>

  constructor(private readonly workspace: Workspace) {
    this.authors = new Set(authorsOf(workspace))
  }

  key({ author, slug }: SolutionKey): SolutionKey {
    if (this.authors.has(author) && slugsOf(this.workspace, author).includes(slug))
      return { author, slug }
    throw new UserError(`There is no solution to ${slug} by ${author} in this workspace.`)
  }

  iterations(key: SolutionKey): readonly Iteration[] {
    const { author, slug } = this.key(key)
    return readHistory(this.workspace, author, slug).iterations
  }

  iteration(key: SolutionKey & { readonly number: number | string }): Iteration {
    const iteration = this.iterations(key).find(({ number }) => number === Number(key.number))
    if (iteration !== undefined) return iteration
    throw new UserError(`${key.author} has no iteration ${key.number} of ${key.slug}.`)
  }
}
