import { timingSafeEqual } from 'node:crypto'
import type { HttpBindings } from '@hono/node-server'
import type { MiddlewareHandler } from 'hono'
import { TOKEN_HEADER } from './protocol'

export const LOOPBACK = '127.0.0.1'

function isSame(given: string | undefined, token: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(token)]
  return a.length === b.length && timingSafeEqual(a, b)
}

/**
 * Lets in only the page that the command opened. The Host check stops a site that points its own
 * name at this machine, the Origin check stops other pages, and the token stops other programs.
 */
export function guard(token: string): MiddlewareHandler<{ Bindings: HttpBindings }> {
  return async (context, next) => {
    const { headers, socket } = context.env.incoming
    const port = socket.localPort === 80 ? '' : `:${socket.localPort}`
    context.header('Cache-Control', 'no-store')
    context.header('X-Content-Type-Options', 'nosniff')
    context.header('X-Frame-Options', 'DENY')
    context.header('Cross-Origin-Resource-Policy', 'same-origin')

    if (![LOOPBACK, 'localhost'].some((name) => headers.host === name + port)) {
      return context.text('This server answers only to its own address.', 403)
    }
    if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
      return context.text('This server answers only to its own page.', 403)
    }
    // Only the page itself takes the token from the address, so a link can change nothing.
    const given =
      context.req.path === '/' ? context.req.query('token') : context.req.header(TOKEN_HEADER)
    if (!isSame(given, token)) {
      return context.text(
        'Open the address that `reprise review` printed. It is new each time.',
        403,
      )
    }
    return next()
  }
}
