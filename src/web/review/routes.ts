// What the page can ask. No GET runs anyone's code.
import { type Context, Hono } from 'hono'
import * as v from 'valibot'
import { fingerprint } from '../../base/hash'
import { UserError } from '../../base/errors'
import { classroomOf } from '../../review/classroom'
import { checkedBody, perform } from '../../review/commenting'
import { guideTo } from '../../review/guide'
import type { Review } from '../../review/review'
import type { Runs } from '../../review/runs'
import type { SolutionKey } from '../../review/scope'
import { packShare } from '../../review/share'
import { solutionOf } from '../../review/solution'
import { idSchema } from '../../workspace/authors'
import { linesSchema } from '../../workspace/comments'
import { authorsOf, readHistory, slugsOf } from '../../workspace/history'
import type { Iteration } from '../../workspace/iteration'
import { isSlug } from '../../workspace/limits'
import { dropRemark, keepRemark } from '../../workspace/remarks'
import { overviewOf } from './page'
import { classroomJson, solutionJson } from './released-fields'

const CLASS_PATIENCE_MS = 700

const slugSchema = v.pipe(v.string(), v.check(isSlug))

const actRequestSchema = v.object({
  id: idSchema,
  exercise: v.string(),
  targets: v.pipe(v.array(v.object({ author: v.string(), number: v.number() })), v.nonEmpty()),
  act: v.variant('kind', [
    v.object({ kind: v.literal('comment'), body: v.string(), lines: v.optional(linesSchema) }),
    v.object({ kind: v.literal('reply'), thread: idSchema, body: v.string() }),
    v.object({ kind: v.picklist(['resolve', 'reopen']), thread: idSchema }),
    v.object({ kind: v.literal('withdraw'), message: idSchema }),
  ]),
  seen: v.optional(v.array(idSchema)),
})
const remarkSchema = v.object({
  exercise: v.optional(slugSchema),
  title: v.string(),
  body: v.string(),
})

async function bodyOf<Schema extends v.GenericSchema>(
  context: Context,
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  const result = v.safeParse(schema, await context.req.json().catch(() => undefined))
  if (result.success) return result.output
  throw new UserError(`The request is not valid: ${result.issues[0].message}. Reload the page.`)
}

export function routesFor(review: Review, runs: Runs): Hono {
  const { workspace } = review
  // A name from a request becomes part of a path only after it is found among the folders.
  const authors = (): Set<string> => new Set(authorsOf(workspace))
  const keyOf = ({ author, slug }: SolutionKey, known = authors()): SolutionKey => {
    if (known.has(author) && slugsOf(workspace, author).includes(slug)) return { author, slug }
    throw new UserError(`There is no solution to ${slug} by ${author} in this workspace.`)
  }
  const iterationsOf = (key: SolutionKey): readonly Iteration[] =>
    readHistory(workspace, key.author, key.slug).iterations
  const iterationOf = (key: SolutionKey, number: number | string): Iteration => {
    const iteration = iterationsOf(key).find((each) => each.number === Number(number))
    if (iteration !== undefined) return iteration
    throw new UserError(`${key.author} has no iteration ${number} of ${key.slug}.`)
  }
  const slugOf = (slug: string): string => {
    if (isSlug(slug)) return slug
    throw new UserError(`There is no exercise "${slug}".`)
  }

  return new Hono()
    .get('/overview', (c) => c.json(overviewOf(review)))
    .get('/guide/:slug', (c) => c.json(guideTo(review, slugOf(c.req.param('slug')))))
    .get('/class/:slug', async (c) =>
      c.json(
        classroomJson(await classroomOf(review, slugOf(c.req.param('slug')), CLASS_PATIENCE_MS)),
      ),
    )
    .get('/solution/:author/:slug', (c) =>
      c.json(solutionJson(solutionOf(review, keyOf(c.req.param())))),
    )
    .get('/reading/:author/:slug/:number', async (c) => {
      const iteration = iterationOf(keyOf(c.req.param()), c.req.param('number'))
      return c.json(await review.analyzer.read(review.itemOf(iteration)))
    })
    .get('/batch', (c) => c.json(runs.batch))
    .post('/batch', async (c) => {
      const { exercise } = await bodyOf(c, v.object({ exercise: v.optional(slugSchema) }))
      return c.json(runs.startBatch(exercise))
    })
    .post('/run/:author/:slug', async (c) => {
      const { afresh } = await bodyOf(c, v.object({ afresh: v.boolean() }))
      const key = keyOf(c.req.param())
      await runs.evaluate(iterationsOf(key), afresh)
      review.queue.forget(key)
      return c.json({})
    })
    .post('/examine/:author/:slug/:number', async (c) => {
      await runs.examine(iterationOf(keyOf(c.req.param()), c.req.param('number')))
      return c.json({})
    })
    .post('/act', async (c) => {
      const { id, exercise: slug, targets, act, seen } = await bodyOf(c, actRequestSchema)
      const known = authors()
      // All are found first, so that a group gets the remark whole or not at all.
      const iterations = targets.map(({ author, number }) =>
        iterationOf(keyOf({ author, slug }, known), number),
      )
      for (const iteration of iterations) {
        // A comment's id tells whose work it is on, so each copy has its own.
        perform(workspace, iteration, act, {
          id: fingerprint([id, act, iteration.author, iteration.number]),
          seen,
        })
        review.queue.forget(iteration)
      }
      return c.json({})
    })
    .post('/remarks', async (c) => {
      const remark = await bodyOf(c, remarkSchema)
      keepRemark(workspace, { ...remark, body: checkedBody(remark.body) })
      return c.json({})
    })
    .post('/remarks/drop', async (c) => {
      dropRemark(workspace, (await bodyOf(c, v.object({ id: v.string() }))).id)
      return c.json({})
    })
    .post('/share/:author', async (c) => {
      const { exercise: slug } = await bodyOf(c, v.object({ exercise: slugSchema }))
      const { author } = keyOf({ author: c.req.param('author'), slug })
      const { text, problems } = packShare(workspace, author, slugsOf(workspace, author))
      return c.json({ text, problems })
    })
}
