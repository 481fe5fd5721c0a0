import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import {
  chain,
  type Listener,
  numbering,
  prefix,
  shout,
  tap,
} from './functions'

fc.configureGlobal({ seed: 20, numRuns: 40 })

const bracket = (line: string) => `[${line}]`
const erase = (_line: string) => ''

describe('1. shout', () => {
  it('returns capitals and an exclamation mark', () => {
    expect(shout('disk full')).toBe('DISK FULL!')
  })

  it('adds a mark even when there is one', () => {
    expect(shout('Error 42!')).toBe('ERROR 42!!')
  })

  it('shouts an empty line', () => {
    expect(shout('')).toBe('!')
  })

  it('takes a string and returns a string', () => {
    expectTypeOf(shout).parameter(0).toEqualTypeOf<string>()
    expectTypeOf(shout('up')).toExtend<string>()
  })
})

describe('2. prefix', () => {
  it('returns a function that puts the start in front', () => {
    expect(prefix('db: ')('ready')).toBe('db: ready')
  })

  it('can be used again', () => {
    const quote = prefix('> ')
    expect(quote('one')).toBe('> one')
    expect(quote('two')).toBe('> two')
  })

  it('gives each edit its own start', () => {
    const web = prefix('web: ')
    const mail = prefix('mail: ')
    expect(web('up')).toBe('web: up')
    expect(mail('up')).toBe('mail: up')
  })

  it('works with any start and any line', () => {
    fc.assert(
      fc.property(fc.string(), fc.string(), (start, line) => {
        expect(prefix(start)(line)).toBe(start + line)
      }),
    )
  })
})

describe('3. numbering', () => {
  it('starts at 1', () => {
    expect(numbering()('up')).toBe('1. up')
  })

  it('counts every call, whatever the line', () => {
    const number = numbering()
    expect(number('up')).toBe('1. up')
    expect(number('up')).toBe('2. up')
    expect(number('')).toBe('3. ')
  })

  it('keeps two counts apart', () => {
    const first = numbering()
    expect(first('a')).toBe('1. a')
    const second = numbering()
    expect(first('b')).toBe('2. b')
    expect(second('c')).toBe('1. c')
    expect(first('d')).toBe('3. d')
  })

  it('counts past 9', () => {
    const number = numbering()
    for (let line = 1; line <= 11; line++) number('tick')
    expect(number('tock')).toBe('12. tock')
  })
})

describe('4. chain', () => {
  it('runs one edit', () => {
    expect(chain([bracket])('ready')).toBe('[ready]')
  })

  it('runs the edits from first to last', () => {
    expect(chain([shout, bracket])('ready')).toBe('[READY!]')
    expect(chain([bracket, shout])('ready')).toBe('[READY]!')
  })

  it('returns the line as it was when there are no edits', () => {
    expect(chain([])('ready')).toBe('ready')
  })

  it('passes an empty line on like any other', () => {
    expect(chain([erase, bracket])('secret')).toBe('[]')
  })

  it('can be used again', () => {
    const tidy = chain([shout, bracket])
    expect(tidy('one')).toBe('[ONE!]')
    expect(tidy('two')).toBe('[TWO!]')
  })

  it('runs each edit once for each line, and never before', () => {
    const tidy = chain([numbering(), bracket])
    expect(tidy('up')).toBe('[1. up]')
    expect(tidy('up')).toBe('[2. up]')
  })

  it('can be part of another chain', () => {
    const inner = chain([bracket, shout])
    expect(chain([inner, inner])('a')).toBe('[[A]!]!')
  })

  it('leaves the list as it is', () => {
    const edits = [erase, bracket]
    chain(edits)('ready')
    expect(edits).toEqual([erase, bracket])
  })

  it('runs 100 edits', () => {
    const edits = Array.from(
      { length: 100 },
      () => (line: string) => line + '.',
    )
    expect(chain(edits)('')).toBe('.'.repeat(100))
  })

  it('keeps any number of edits in order', () => {
    const lists = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 12 })
    fc.assert(
      fc.property(lists, (endings) => {
        const edits = endings.map((ending) => (line: string) => line + ending)
        expect(chain(edits)('>')).toBe('>' + endings.join(''))
      }),
    )
  })

  it('takes only functions from a string to a string', () => {
    // @ts-expect-error an edit that returns nothing must be refused
    const _forgetful = () => chain([(_line: string) => {}])
  })
})

describe('5. tap', () => {
  it('returns the line unchanged', () => {
    expect(tap(() => {})('ready')).toBe('ready')
  })

  it('calls the listener once for each line', () => {
    const heard: string[] = []
    const listen = tap((line: string) => {
      heard.push(line)
    })
    expect(heard).toEqual([])
    listen('up')
    listen('')
    expect(heard).toEqual(['up', ''])
  })

  it('ignores what the listener returns', () => {
    expect(tap((line: string) => line.length)('ready')).toBe('ready')
    expect(tap(bracket)('ready')).toBe('ready')
  })

  it('listens in the middle of a chain', () => {
    const heard: string[] = []
    const listen = tap((line: string) => heard.push(line))
    expect(chain([shout, listen, bracket])('up')).toBe('[UP!]')
    expect(heard).toEqual(['UP!'])
  })

  it('has a Listener type that takes a string and promises no result', () => {
    expectTypeOf<Listener>().toEqualTypeOf<(line: string) => void>()
    expectTypeOf<Parameters<typeof tap>[0]>().toEqualTypeOf<Listener>()
  })
})

describe('the edits that you make', () => {
  it('take a string', () => {
    expectTypeOf(prefix).parameter(0).toEqualTypeOf<string>()
    expectTypeOf(prefix('> ')).parameter(0).toEqualTypeOf<string>()
    expectTypeOf(numbering()).parameter(0).toEqualTypeOf<string>()
    expectTypeOf(chain([])).parameter(0).toEqualTypeOf<string>()
    expectTypeOf(tap(() => {}))
      .parameter(0)
      .toEqualTypeOf<string>()
  })

  it('return a string', () => {
    expectTypeOf(prefix('> ')('up')).toExtend<string>()
    expectTypeOf(numbering()('up')).toExtend<string>()
    expectTypeOf(chain([])('up')).toExtend<string>()
    expectTypeOf(tap(() => {})('up')).toExtend<string>()
  })
})
