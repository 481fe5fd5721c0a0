import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import {
  buildPath,
  type Endpoint,
  endpoint,
  matchPath,
  type ParamName,
  paramNames,
  type Params,
} from './template-literals'

fc.configureGlobal({ seed: 370, numRuns: 50 })

const BOOK = '/shelves/:shelf/books/:id'

describe('1. endpoints', () => {
  it('puts the method in capitals before the path', () => {
    expect(endpoint('get', '/books')).toBe('GET /books')
    expect(endpoint('delete', '/Loans/7')).toBe('DELETE /Loans/7')
  })

  it('has the exact text as its type', () => {
    expectTypeOf(endpoint('get', '/books')).toEqualTypeOf<'GET /books'>()
    expectTypeOf(endpoint('post', '/')).toEqualTypeOf<'POST /'>()
  })

  it('takes only a method and a path', () => {
    void (() => {
      // @ts-expect-error a path starts with a slash
      endpoint('get', 'books')
      // @ts-expect-error 'fetch' is not a Method
      endpoint('fetch', '/books')
    })
  })

  it('has a type for every endpoint and nothing else', () => {
    expectTypeOf<Endpoint>().toEqualTypeOf<
      `GET /${string}` | `POST /${string}` | `DELETE /${string}`
    >()
  })
})

describe('2. names', () => {
  it('lists the names in order', () => {
    expect(paramNames('/books/:id')).toEqual(['id'])
    expect(paramNames(BOOK)).toEqual(['shelf', 'id'])
    expect(paramNames('/:isbn13/:pageNo')).toEqual(['isbn13', 'pageNo'])
  })

  it('lists none for fixed text', () => {
    expect(paramNames('/')).toEqual([])
    expect(paramNames('/talks/at:noon')).toEqual([])
  })

  it('finds a name at the end, as a type', () => {
    expectTypeOf<ParamName<'/books/:id'>>().toEqualTypeOf<'id'>()
  })

  it('ends a name at the next slash', () => {
    expectTypeOf<ParamName<'/books/:id/cover'>>().toEqualTypeOf<'id'>()
  })

  it('finds every name', () => {
    expectTypeOf<ParamName<typeof BOOK>>().toEqualTypeOf<'shelf' | 'id'>()
    expectTypeOf<ParamName<'/:a/:b/:c/x/y/:d/:e'>>().toEqualTypeOf<
      'a' | 'b' | 'c' | 'd' | 'e'
    >()
  })

  it('is never without parameters', () => {
    expectTypeOf<ParamName<'/'>>().toBeNever()
    expectTypeOf<ParamName<'/about/us'>>().toBeNever()
  })

  it('takes a colon inside a segment as fixed text', () => {
    expectTypeOf<ParamName<'/at:noon/:room'>>().toEqualTypeOf<'room'>()
    expectTypeOf<ParamName<'/:room/at:noon'>>().toEqualTypeOf<'room'>()
  })

  it('returns an array of those names', () => {
    expectTypeOf([...paramNames(BOOK)].pop()).toEqualTypeOf<
      'shelf' | 'id' | undefined
    >()
  })
})

describe('3. links', () => {
  it('puts each value in its place', () => {
    const path = buildPath(BOOK, { id: '42', shelf: 'poetry' })
    expect(path).toBe('/shelves/poetry/books/42')
  })

  it('leaves fixed text as it is', () => {
    expect(buildPath('/', {})).toBe('/')
    expect(buildPath('/at:noon/:noon', { noon: 'x' })).toBe('/at:noon/x')
  })

  it('encodes the values', () => {
    expect(buildPath('/:title', { title: 'Either/Or?' })).toBe(
      '/Either%2FOr%3F',
    )
  })

  it('tells apart two names that start alike', () => {
    expect(buildPath('/:idea/:id', { id: '1', idea: '2' })).toBe('/2/1')
    expect(buildPath('/:id/:idea', { id: '1', idea: '2' })).toBe('/1/2')
  })

  it('has a string under each name', () => {
    expectTypeOf<keyof Params<typeof BOOK>>().toEqualTypeOf<'shelf' | 'id'>()
    expectTypeOf<Params<typeof BOOK>>().toExtend<{
      shelf: string
      id: string
    }>()
  })

  it('takes exactly the parameters of its pattern', () => {
    expectTypeOf(buildPath('/:id', { id: '42' })).toExtend<string>()
    void (() => {
      // @ts-expect-error the shelf is missing
      buildPath(BOOK, { id: '42' })
      // @ts-expect-error this pattern has no page
      buildPath('/books/:id', { id: '42', page: '7' })
      // @ts-expect-error a value is a string
      buildPath('/books/:id', { id: 42 })
    })
  })
})

describe('4. requests', () => {
  it('reads the values from a path', () => {
    const params = matchPath(BOOK, '/shelves/poetry/books/42')
    expect(params).toEqual({ shelf: 'poetry', id: '42' })
  })

  it('gives an empty object for a pattern without parameters', () => {
    expect(matchPath('/', '/')).toEqual({})
    expect(matchPath('/at:noon', '/at:noon')).toEqual({})
  })

  it('wants the same fixed text', () => {
    expect(matchPath('/books/:id', '/films/42')).toBe(undefined)
    expect(matchPath('/books/:id', '/Books/42')).toBe(undefined)
    expect(matchPath('/at:noon', '/atlas')).toBe(undefined)
  })

  it('does not decode fixed text', () => {
    expect(matchPath('/books/:id', '/%62ooks/42')).toBe(undefined)
  })

  it('takes a dot as a dot', () => {
    expect(matchPath('/feed.xml', '/feed.xml')).toEqual({})
    expect(matchPath('/feed.xml', '/feed-xml')).toBe(undefined)
  })

  it('wants just as many segments', () => {
    expect(matchPath('/books/:id', '/books')).toBe(undefined)
    expect(matchPath('/books/:id', '/books/42/cover')).toBe(undefined)
    expect(matchPath('/books/:id', '/old/books/42')).toBe(undefined)
  })

  it('counts a slash at either end', () => {
    expect(matchPath('/books/:id', '/books/42/')).toBe(undefined)
    expect(matchPath('/books/:id', 'books/42')).toBe(undefined)
    expect(matchPath('/', '')).toBe(undefined)
  })

  it('gives no parameter an empty segment', () => {
    expect(matchPath('/books/:id', '/books/')).toBe(undefined)
  })

  it('decodes each value, once', () => {
    expect(matchPath('/:title', '/And%2FOr')).toEqual({ title: 'And/Or' })
    expect(matchPath('/:title', '/%2541')).toEqual({ title: '%41' })
  })

  it('does not match a broken escape', () => {
    expect(matchPath('/:title', '/100%')).toBe(undefined)
  })

  it('returns the Params of its pattern, or undefined', () => {
    expectTypeOf(matchPath(BOOK, String('/'))).toEqualTypeOf<
      Params<typeof BOOK> | undefined
    >()
    // @ts-expect-error this pattern has no page
    void matchPath(BOOK, '/')?.page
  })

  it('reads back any values that buildPath wrote', () => {
    const unit = fc.constantFrom(...'a7 /:%?$&.é💕')
    const value = fc.string({ unit, minLength: 1, maxLength: 4 })
    fc.assert(
      fc.property(value, value, (shelf, id) => {
        const path = buildPath(BOOK, { shelf, id })
        expect(matchPath(BOOK, path)).toEqual({ shelf, id })
      }),
    )
  })

  it('matches only the paths that fit', () => {
    const segment = fc.constantFrom('books', 'books', '42', ':id', '')
    const paths = fc
      .array(segment, { maxLength: 3 })
      .map((segments) => `/${segments.join('/')}`)
    const fitting = new Map(
      ['books', '42', ':id'].map((id) => [`/books/${id}`, { id }]),
    )
    fc.assert(
      fc.property(paths, (path) => {
        expect(matchPath('/books/:id', path)).toEqual(fitting.get(path))
      }),
    )
  })
})
