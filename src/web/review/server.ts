import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener, type HttpBindings } from '@hono/node-server'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { fingerprint } from '../../base/hash'
import { errorCode, errorMessage, UserError } from '../../base/errors'
import type { Review } from '../../review/review'
import { Runs } from '../../review/runs'
import { guard, LOOPBACK } from './guard'
import { servedPage } from './page'
import { routesFor } from './routes'

const MAX_REQUEST_BYTES = 1024 * 1024

export interface ServeOptions {
  readonly port?: number
  readonly mayRun: boolean
}

/** A browser keeps drafts by port. With the same one each time, they outlive the server. */
function usualPort({ workspace }: Review): number {
  return 20_000 + (parseInt(fingerprint(workspace.root).slice(0, 6), 16) % 10_000)
}

async function listen(server: http.Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
    return true
  } catch (error) {
    if (['EADDRINUSE', 'EACCES'].includes(errorCode(error) ?? '')) return false
    throw error
  }
}

/** Serves until the process ends, and returns the page's address. */
export async function serveReview(review: Review, { port, mayRun }: ServeOptions): Promise<string> {
  const token = randomBytes(24).toString('base64url')
  const app = new Hono<{ Bindings: HttpBindings }>()
    .use(guard(token))
    .use(bodyLimit({ maxSize: MAX_REQUEST_BYTES }))
    .get('/', (context) => context.html(servedPage(review, mayRun)))
    .route('/api', routesFor(review, new Runs(review)))
    .onError((error, context) =>
      'getResponse' in error
        ? error.getResponse()
        : context.text(errorMessage(error), error instanceof UserError ? 400 : 500),
    )
  const respond = getRequestListener(app.fetch)
  const server = http.createServer((request, response) => void respond(request, response))

  const isListening =
    port === undefined
      ? (await listen(server, usualPort(review))) || (await listen(server, 0))
      : await listen(server, port)
  if (!isListening) {
    throw new UserError(
      `Port ${port} is taken or not allowed. Choose another, or leave --port out.`,
    )
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`
}
