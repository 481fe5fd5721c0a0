// What the page can ask. No GET runs anyone's code.
import { setImmediate as pause, setTimeout as sleep } from 'node:timers/promises'
import { Hono } from 'hono'
import * as v from 'valibot'
import { fingerprint } from '../../base/hash'
import { classOf, classroomOf } from '../../review/classroom'
import { checkedBody, perform } from '../../review/commenting'
import { classCsv } from '../../review/csv'
import { guideTo } from '../../review/guide'
import { mark, needLearner, unmark } from '../../review/marking'
import { summarizeResult } from '../../review/result-summary'
import type { Review } from '../../review/review'
import type { Runs } from '../../review/runs'
import { packShare, slugsToShare } from '../../review/share'
import { solutionOf } from '../../review/solution'
import type { Iteration } from '../../workspace/iteration'
import { dropRemark, keepRemark } from '../../workspace/remarks'
import { overviewOf } from './overview'
import type { MarkTarget } from './protocol'
import { classroomJson, solutionJson } from './released-fields'
import {
  actSchema,
  batchSchema,
  bodyOf,
  Finder,
  markSchema,
  remarkSchema,
  slugOf,
  slugSchema,
} from './requests'

/** For a script that asks once. It is long enough for the compiler to load. */
const CLASS_PATIENCE_MS = 5000

function readingRoutes(review: Review): Hono {
  const find = (): Finder => new Finder(review.workspace)
  return new Hono()
    .get('/overview', (c) => c.json(overviewOf(review)))
    .get('/guide/:slug', (c) => c.json(guideTo(review, slugOf(c.req.param('slug')))))
    .get('/class/:slug', async (c) => {
      const summaries = classOf(review, slugOf(c.req.param('slug')))
      const reading = review.designs.read(summaries, { isUrgent: true })
      if (c.req.query('now') === undefined) await Promise.race([reading, sleep(CLASS_PATIENCE_MS)])
      return c.json(classroomJson(classroomOf(review, summaries)))
    })
    .get('/solution/:author/:slug', (c) =>
      c.json(solutionJson(solutionOf(review, find().key(c.req.param())))),
    )
    .get('/reading/:author/:slug/:number', async (c) =>
      c.json(await review.analyzer.read(review.itemOf(find().iteration(c.req.param())))),
    )
    .get('/csv', (c) => c.json(classCsv(review)))
}

function runningRoutes(review: Review, runs: Runs): Hono {
  const find = (): Finder => new Finder(review.workspace)
  const isDue = (iteration: Iteration): boolean =>
    summarizeResult(iteration, review.exercises.get(iteration.slug), review.isByTrackSpec).isDue
  return new Hono()
    .get('/batch', (c) => c.json(runs.batch))
    .post('/batch', async (c) => {
      const { exercise, solutions, task } = await bodyOf(c, batchSchema)
      if (solutions === undefined)
        return c.json(runs.startBatch(review.histories(exercise).flat(), task))
      const finder = find()
      const iterations = solutions
        .map(({ author, exercise: slug }) => finder.iterations({ author, slug }))
        .flatMap((history) => (task === 'tests' ? history.filter(isDue) : history.slice(-1)))
      return c.json(runs.startBatch(iterations, task))
    })
    .post('/batch/stop', async (c) => c.json(await runs.stopBatch()))
    .post('/run/:author/:slug', async (c) => {
      const { afresh } = await bodyOf(c, v.object({ afresh: v.boolean() }))
      await runs.evaluate(find().iterations(c.req.param()), afresh)
      review.queue.forget(c.req.param())
      return c.json({})
    })
    .post('/examine/:author/:slug/:number', async (c) => {
      await runs.examine(find().iteration(c.req.param()))
      return c.json({})
    })
    .post('/track-spec', async (c) => {
      review.isByTrackSpec = (await bodyOf(c, v.object({ isOn: v.boolean() }))).isOn
      return c.json({})
    })
}

function writingRoutes({ workspace, queue }: Review): Hono {
  return new Hono()
    .post('/act', async (c) => {
      const { id, exercise: slug, targets, act, seen } = await bodyOf(c, actSchema)
      const finder = new Finder(workspace)
      // All are found first, so that a group gets the remark whole or not at all.
      for (const iteration of targets.map((target) => finder.iteration({ ...target, slug }))) {
        // A comment's id tells whose work it is on, so each copy has its own.
        const ownId = fingerprint([id, act, iteration.author, iteration.number])
        perform(workspace, iteration, act, { id: ownId, seen })
        queue.forget(iteration)
      }
      return c.json({})
    })
    .post('/mark', async (c) => {
      const { kind, targets } = await bodyOf(c, markSchema)
      const finder = new Finder(workspace)
      const found = targets.map((target) => ({
        target,
        iteration: finder.iteration({ ...target, slug: target.exercise }),
      }))
      for (const { iteration } of found) needLearner(iteration)
      const marked: MarkTarget[] = []
      for (const { target, iteration } of found) {
        if (kind === 'undo') unmark(workspace, iteration, target.ids)
        const id = kind === 'undo' ? undefined : mark(workspace, iteration, kind, target.ids)
        if (id !== undefined) marked.push({ ...target, ids: [id] })
        queue.forget(iteration)
        // A whole class takes seconds, and the server answers other requests meanwhile.
        await pause()
      }
      return c.json(marked)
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
      const { author } = new Finder(workspace).key({ author: c.req.param('author'), slug })
      const slugs = slugsToShare(workspace, author)
      const packed = packShare(workspace, author, slugs)
      packed.recordAsSent()
      for (const each of slugs) queue.forget({ author, slug: each })
      return c.json({ text: packed.text, problems: packed.problems })
    })
}

export const routesFor = (review: Review, runs: Runs): Hono =>
  new Hono()
    .route('/', readingRoutes(review))
    .route('/', runningRoutes(review, runs))
    .route('/', writingRoutes(review))
