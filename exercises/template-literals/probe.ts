import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './template-literals'

const pathOf = (segments: string[]): string => `/${segments.join('/')}`

const segments = fc.shuffledSubarray(['a.b', 'at:id', ':id', ':idea'], {
  maxLength: 3,
})
const value = fc.constantFrom('7', 'a b', 'a/b', ':id', '$&', '%')
const stranger = fc.constantFrom('7', '', 'a-b', 'a%2Fb', '%')

// Random paths would hardly ever fit, so these start from the pattern.
const request = fc
  .tuple(segments, fc.array(fc.option(stranger, { freq: 2 }), { maxLength: 4 }))
  .map(([wanted, swaps]) => {
    const given = wanted.map((segment, index) => swaps[index] ?? segment)
    const extra = swaps[wanted.length]
    if (typeof extra === 'string') given.push(extra)
    return call('matchPath', pathOf(wanted), pathOf(given))
  })

const link = fc.tuple(segments, value).map(([wanted, value]) => {
  const params = wanted
    .filter((segment) => segment.startsWith(':'))
    .map((segment, index) => [segment.slice(1), value.repeat(index + 1)])
  return call('buildPath', pathOf(wanted), Object.fromEntries(params))
})

const ROUTES = [
  '/',
  '/feed.xml',
  '/authors/:name',
  '/loans/:loan/renew',
  '/shelves/:shelf',
  '/shelves/:shelf/books/:id',
] as const

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc
        .oneof(
          fc
            .tuple(fc.constantFrom('get', 'post', 'delete'), segments)
            .map(([method, path]) => call('endpoint', method, pathOf(path))),
          segments.map((wanted) => call('paramNames', pathOf(wanted))),
          link,
        )
        .map((start) => ({ start })),
    },
    { scenarios: request.map((start) => ({ start })) },
  ],
  workloads: [
    {
      name: 'route a request',
      description: `try ${ROUTES.length} patterns, of which the last fits`,
      prepare: ({ matchPath }) => {
        let id = 0
        return () => {
          const path = `/shelves/poetry/books/${id++ % 100}`
          return ROUTES.find((route) => matchPath(route, path) !== undefined)
        }
      },
    },
  ],
  misuses: [
    {
      description: 'A value for a pattern that has no parameters',
      code: `import { buildPath } from './template-literals'
buildPath('/books/id', { id: '42' })`,
    },
    {
      description: 'A pattern that uses a name twice',
      code: `import { matchPath } from './template-literals'
matchPath('/shelves/:id/books/:id', '/shelves/1/books/2')`,
    },
    {
      description: 'A pattern without its first slash',
      code: `import { matchPath } from './template-literals'
matchPath('books/:id', '/books/42')`,
    },
    {
      description: 'A pattern whose text the compiler has lost',
      code: `import { buildPath } from './template-literals'
const routes = { book: '/books/:id' }
buildPath(routes.book, {})`,
    },
  ],
}
