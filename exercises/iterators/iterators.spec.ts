import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import { delays, lines, Log, take } from './iterators'

fc.configureGlobal({ seed: 280, numRuns: 50 })

/** More values than any test needs. Reaching it fails a test, not hangs it. */
const TOO_MANY = 500

/** Gives these values round and round, and records how it is used. */
function endless<T>(...values: T[]) {
  const source = {
    reads: 0,
    closed: false,
    *[Symbol.iterator](): Iterator<T> {
      try {
        while (source.reads < TOO_MANY) {
          yield values[source.reads++ % values.length]
        }
        throw new Error('This source never ends. Read only what you need.')
      } finally {
        source.closed = true
      }
    },
  }
  return source
}

/** Stops early, as a loop with a `break` does. */
function firstOf<T>(source: Iterable<T>, count: number): T[] {
  const values: T[] = []
  for (const value of source) {
    if (values.push(value) === count) break
  }
  return values
}

const all = <T>(source: Iterable<T>): T[] => firstOf(source, TOO_MANY)

describe('1. wait longer each time', () => {
  it('starts with the first delay', () => {
    expect(delays(5, 100).next().value).toBe(5)
  })

  it('doubles each time', () => {
    expect(firstOf(delays(5, 100), 4)).toEqual([5, 10, 20, 40])
  })

  it('stays at the longest delay', () => {
    expect(firstOf(delays(3, 20), 6)).toEqual([3, 6, 12, 20, 20, 20])
  })

  it('holds even the first delay to the longest', () => {
    expect(firstOf(delays(50, 8), 2)).toEqual([8, 8])
  })

  it('does not run out', () => {
    expect(firstOf(delays(1, 60), 2000)[1999]).toBe(60)
  })

  it('keeps two runs apart', () => {
    const [one, other] = [delays(1, 60), delays(7, 60)]
    const turns = [one, other, one, other].map((run) => run.next().value)
    expect(turns).toEqual([1, 7, 2, 14])
  })
})

describe('2. take a few', () => {
  it('gives the first values', () => {
    expect(all(take(['a', 'b', 'c'], 2))).toEqual(['a', 'b'])
  })

  it('gives all of a source that is too short', () => {
    expect(all(take(new Set([4, 5]), 9))).toEqual([4, 5])
    expect(all(take([], 1))).toEqual([])
  })

  it('does not mistake a value for the end', () => {
    expect(all(take([0, undefined, null, 1], 4))).toEqual([
      0,
      undefined,
      null,
      1,
    ])
  })

  it('reads a value only when it is asked for one', () => {
    const source = endless('a', 'b')
    const taken = take(source, 5)
    expect(source.reads).toBe(0)
    expect(taken.next().value).toBe('a')
    expect(source.reads).toBe(1)
  })

  it('does not read a value beyond the count', () => {
    const source = endless('a', 'b')
    expect(all(take(source, 3))).toEqual(['a', 'b', 'a'])
    expect(source.reads).toBe(3)
  })

  it('reads nothing for a count of 0', () => {
    const source = endless('a')
    expect(all(take(source, 0))).toEqual([])
    expect(source.reads).toBe(0)
  })

  it('closes the source when it has enough', () => {
    const source = endless('a')
    all(take(source, 2))
    expect(source.closed).toBe(true)
  })

  it('closes the source when its caller stops early', () => {
    const source = endless('a')
    firstOf(take(source, 9), 1)
    expect(source.closed).toBe(true)
  })

  it('keeps the type of the values', () => {
    const [word] = take(['up', 'down'], 1)
    const [delay] = take(delays(1, 9), 1)
    expectTypeOf(word).toBeString()
    expectTypeOf(delay).toBeNumber()
  })
})

describe('3. join chunks into lines', () => {
  it('cuts a chunk at each line break', () => {
    expect(all(lines(['up\ndown\n']))).toEqual(['up', 'down'])
  })

  it('joins a line that came in several chunks', () => {
    expect(all(lines(['re', 'st', '', 'art\n']))).toEqual(['restart'])
  })

  it('gives a last line that has no line break', () => {
    expect(all(lines(['up\ndo', 'wn']))).toEqual(['up', 'down'])
  })

  it('keeps empty lines and spaces', () => {
    expect(all(lines(['\n up\n', '\n', ' ']))).toEqual(['', ' up', '', ' '])
  })

  it('finds no lines in no text', () => {
    expect(all(lines([]))).toEqual([])
    expect(all(lines(['', '']))).toEqual([])
  })

  it('reads a chunk only when the next line needs it', () => {
    const chunks = endless('a', 'b\nc\n', 'd\n')
    const reader = lines(chunks)
    expect(chunks.reads).toBe(0)
    expect(reader.next().value).toBe('ab')
    expect(chunks.reads).toBe(2)
    expect(reader.next().value).toBe('c')
    expect(chunks.reads).toBe(2)
  })

  it('closes the source when its caller stops early', () => {
    const chunks = endless('up\ndown\n')
    firstOf(lines(chunks), 1)
    expect(chunks.closed).toBe(true)
  })

  it('gives strings', () => {
    const [line] = lines(['up'])
    expectTypeOf(line).toBeString()
  })

  it('finds the same lines wherever the text is cut', () => {
    const chunk = fc.string({
      unit: fc.constantFrom('a', 'b', '\n'),
      maxLength: 4,
    })
    fc.assert(
      fc.property(fc.array(chunk, { maxLength: 6 }), (chunks) => {
        const whole = chunks.join('').match(/.*\n|.+/g) ?? []
        expect(all(lines(chunks))).toEqual(whole.map((line) => line.trim()))
      }),
    )
  })
})

describe('4. search the log', () => {
  function* open(): IterableIterator<string> {
    yield* ['disk ok\nnet do', 'wn\ndisk full\n', 'Disk gone']
  }
  const everyLine = ['disk ok', 'net down', 'disk full', 'Disk gone']

  it('is an iterable of lines', () => {
    expect(all(new Log(open))).toEqual(everyLine)
  })

  it('can be walked twice', () => {
    const log = new Log(open)
    all(log)
    expect(all(log)).toEqual(everyLine)
  })

  it('can be walked by one loop inside another', () => {
    const log = new Log(open)
    const counts: number[] = []
    for (const _line of log) {
      if (counts.push(all(log).length) === TOO_MANY) break
    }
    expect(counts).toEqual([4, 4, 4, 4])
  })

  it('opens the log for each loop, and no sooner', () => {
    let opened = 0
    const log = new Log(() => [`visit ${++opened}`])
    expect(opened).toBe(0)
    expect(all(log)).toEqual(['visit 1'])
    expect(all(log)).toEqual(['visit 2'])
  })

  it('lets a loop leave a log that never ends', () => {
    const chunks = endless('up\n')
    expect(firstOf(new Log(() => chunks), 2)).toEqual(['up', 'up'])
    expect(chunks.reads).toBe(2)
    expect(chunks.closed).toBe(true)
  })

  it('finds the lines that contain a word', () => {
    expect(new Log(open).search('disk', 9)).toEqual(['disk ok', 'disk full'])
    expect(new Log(open).search('own', 9)).toEqual(['net down'])
    expect(new Log(open).search('d.sk', 9)).toEqual([])
  })

  it('stops searching at the limit', () => {
    const chunks = endless('up\n', 'down\n')
    expect(new Log(() => chunks).search('down', 2)).toEqual(['down', 'down'])
    expect(chunks.reads).toBe(4)
    expect(chunks.closed).toBe(true)
  })

  it('reads nothing for a limit of 0', () => {
    const chunks = endless('up\n')
    expect(new Log(() => chunks).search('up', 0)).toEqual([])
    expect(chunks.reads).toBe(0)
  })

  it('gives strings from a loop and from a search', () => {
    const [line] = new Log(open)
    expectTypeOf(line).toBeString()
    expectTypeOf(new Log(open).search('disk', 1)[0]).toBeString()
  })

  it('finds what an array would, in one search after another', () => {
    const word = fc.constantFrom('a', 'b', 'ab', 'ba')
    fc.assert(
      fc.property(fc.array(word), word, fc.nat(4), (entries, word, limit) => {
        const log = new Log(() => entries.map((entry) => `${entry}\n`).values())
        const matches = entries.filter((entry) => entry.includes(word))
        expect(log.search(word, limit)).toEqual(matches.slice(0, limit))
        expect(log.search(word, limit)).toEqual(matches.slice(0, limit))
      }),
    )
  })
})
