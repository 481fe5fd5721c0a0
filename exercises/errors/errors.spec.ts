import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import {
  checkLine,
  checkNote,
  type Item,
  LineError,
  loadNote,
  parseLine,
  type Problem,
  type Reason,
} from './errors'

fc.configureGlobal({ seed: 404, numRuns: 40 })

/** What the work threw, or a description of what it returned instead. */
function thrownBy(work: () => unknown): unknown {
  try {
    return { didNotThrow: true, returned: work() }
  } catch (error) {
    return error
  }
}

// Each line is built from its answer, so no second parser is needed.
const name = fc.constantFrom('nails', 'wood glue', 'M8', '7')
const gap = fc.constantFrom('', ' ', '  ')
const goodLine = fc
  .tuple(name, fc.integer({ min: 1, max: 999 }), gap, gap)
  .map(([name, quantity, left, right]) => ({
    text: `${left}${name}${right},${left}${quantity}${right}`,
    item: { name, quantity },
  }))
const badLine = fc.constantFrom(
  ...['nails', 'nails,1,2', 'nails,1,', ',,'].map((text) => ({
    text,
    reason: 'fields',
  })),
  ...[',5', ' ,5', ',', ',x'].map((text) => ({ text, reason: 'name' })),
  ...['', '0', '1000', '-1', '2.5', '1e2', '0x1', '3 4', '5m'].map(
    (quantity) => ({
      text: `nails,${quantity}`,
      reason: 'quantity',
    }),
  ),
)

describe('1. throw', () => {
  it('reads a name and a quantity', () => {
    expect(parseLine('hinges,40')).toEqual({ name: 'hinges', quantity: 40 })
  })

  it('drops the spaces around a field, and keeps those inside', () => {
    expect(parseLine('  wood glue , 3 ')).toEqual({
      name: 'wood glue',
      quantity: 3,
    })
  })

  it('takes quantities from 1 to 999, with leading zeros or without', () => {
    expect(parseLine('nails,1').quantity).toBe(1)
    expect(parseLine('nails,999').quantity).toBe(999)
    expect(parseLine('nails,0010').quantity).toBe(10)
  })

  it('throws a LineError for a bad line', () => {
    expect(() => parseLine('hinges')).toThrow(LineError)
  })

  it('gives the error a name, a reason and a message', () => {
    const error = thrownBy(() => parseLine('hinges'))
    expect(error).toHaveProperty('message', 'Bad line: fields')
    expect(error).toHaveProperty('name', 'LineError')
    expect(error).toHaveProperty('reason', 'fields')
    expect(error).toBeInstanceOf(Error)
  })

  it('wants exactly one comma', () => {
    expect(() => parseLine('')).toThrow('Bad line: fields')
    expect(() => parseLine('hinges,4,5')).toThrow('Bad line: fields')
    expect(() => parseLine('hinges,4,')).toThrow('Bad line: fields')
  })

  it('wants a name', () => {
    expect(() => parseLine(',4')).toThrow('Bad line: name')
    expect(() => parseLine('  ,4')).toThrow('Bad line: name')
  })

  it('refuses a quantity that is out of range', () => {
    expect(() => parseLine('nails,0')).toThrow('Bad line: quantity')
    expect(() => parseLine('nails,1000')).toThrow('Bad line: quantity')
  })

  it('refuses a quantity that is not all digits', () => {
    expect(() => parseLine('nails,')).toThrow('Bad line: quantity')
    expect(() => parseLine('nails,7kg')).toThrow('Bad line: quantity')
    expect(() => parseLine('nails,+7')).toThrow('Bad line: quantity')
    expect(() => parseLine('nails,7.0')).toThrow('Bad line: quantity')
    expect(() => parseLine('nails,1e2')).toThrow('Bad line: quantity')
  })

  it('gives the first reason when several fit', () => {
    expect(() => parseLine(',x,y')).toThrow('Bad line: fields')
    expect(() => parseLine(',x')).toThrow('Bad line: name')
  })

  it('gives reason the type Reason', () => {
    expectTypeOf<LineError['reason']>().toEqualTypeOf<Reason>()
  })
})

describe('2. return a result', () => {
  it('returns the item of a good line', () => {
    expect(checkLine('hinges,40')).toEqual({
      ok: true,
      value: { name: 'hinges', quantity: 40 },
    })
  })

  it('returns the reason for a bad line', () => {
    expect(checkLine('hinges')).toEqual({ ok: false, error: 'fields' })
    expect(checkLine(',40')).toEqual({ ok: false, error: 'name' })
    expect(checkLine('hinges,lots')).toEqual({ ok: false, error: 'quantity' })
  })

  it('lets ok tell the compiler which result it has', () => {
    const result = checkLine('hinges,40')
    if (result.ok) expectTypeOf(result.value).toExtend<Item>()
    else expectTypeOf(result.error).toEqualTypeOf<Reason>()
  })

  it('keeps the item out of reach until ok is checked', () => {
    const result = checkLine('hinges,40')
    // @ts-expect-error a result that may have failed has no item to read
    expect(result.value.name).toBe('hinges')
  })

  it('agrees with parseLine on any line', () => {
    fc.assert(
      fc.property(fc.oneof(goodLine, badLine), (line) => {
        if ('item' in line) {
          expect(checkLine(line.text)).toEqual({ ok: true, value: line.item })
          expect(parseLine(line.text)).toEqual(line.item)
        } else {
          expect(checkLine(line.text)).toEqual({
            ok: false,
            error: line.reason,
          })
          const error = thrownBy(() => parseLine(line.text))
          expect(error).toBeInstanceOf(LineError)
          expect(error).toHaveProperty('reason', line.reason)
        }
      }),
    )
  })
})

describe('3. report every problem', () => {
  it('returns the items of a good note in order', () => {
    expect(checkNote('saws,2\nfiles,9')).toEqual({
      ok: true,
      value: [
        { name: 'saws', quantity: 2 },
        { name: 'files', quantity: 9 },
      ],
    })
  })

  it('finds no items in a note that is empty or all spaces', () => {
    expect(checkNote('')).toEqual({ ok: true, value: [] })
    expect(checkNote('\n  \n')).toEqual({ ok: true, value: [] })
  })

  it('fails the note for one bad line', () => {
    expect(checkNote('saws,2\nfiles')).toEqual({
      ok: false,
      error: [{ line: 2, reason: 'fields' }],
    })
  })

  it('goes on after the first problem', () => {
    expect(checkNote(',1\nsaws,2\nfiles,0')).toEqual({
      ok: false,
      error: [
        { line: 1, reason: 'name' },
        { line: 3, reason: 'quantity' },
      ],
    })
  })

  it('counts the lines that it skips', () => {
    expect(checkNote('\n \nfiles')).toEqual({
      ok: false,
      error: [{ line: 3, reason: 'fields' }],
    })
  })

  it('lets ok tell the compiler which list it has', () => {
    const result = checkNote('saws,2')
    if (result.ok) expectTypeOf(result.value).toExtend<readonly Item[]>()
    else expectTypeOf(result.error).toExtend<readonly Problem[]>()
  })

  it('keeps the items out of reach until ok is checked', () => {
    const result = checkNote('saws,2')
    // @ts-expect-error a result that may have failed has no items to count
    expect(result.value.length).toBe(1)
  })

  it('accounts for every line of any note', () => {
    const blankLine = gap.map((text) => ({ text }))
    const note = fc.array(fc.oneof(goodLine, badLine, blankLine), {
      maxLength: 6,
    })
    fc.assert(
      fc.property(note, (lines) => {
        const value = lines.flatMap((line) =>
          'item' in line ? [line.item] : [],
        )
        const error = lines.flatMap((line, index) =>
          'reason' in line ? [{ line: index + 1, reason: line.reason }] : [],
        )
        expect(checkNote(lines.map(({ text }) => text).join('\n'))).toEqual(
          error.length > 0 ? { ok: false, error } : { ok: true, value },
        )
      }),
    )
  })
})

describe('4. clean up', () => {
  function fileThat(read: () => string) {
    return {
      calls: [] as string[],
      read(): string {
        this.calls.push('read')
        return read()
      },
      close(): void {
        this.calls.push('close')
      },
    }
  }
  const fileOf = (text: string) => fileThat(() => text)
  const fileThrowing = (thrown: unknown) =>
    fileThat(() => {
      throw thrown
    })
  const errorWith = (code: string) =>
    Object.assign(new Error('No luck'), { code })

  it('checks the text of the file', () => {
    expect(loadNote(fileOf('saws,2'))).toEqual({
      ok: true,
      value: [{ name: 'saws', quantity: 2 }],
    })
    expect(loadNote(fileOf('saws'))).toEqual({
      ok: false,
      error: [{ line: 1, reason: 'fields' }],
    })
  })

  it('reads once and then closes, whether the note is good or bad', () => {
    for (const file of [fileOf('saws,2'), fileOf('saws')]) {
      loadNote(file)
      expect(file.calls).toEqual(['read', 'close'])
    }
  })

  it('takes a missing file as a note with no items', () => {
    const none = { ok: true, value: [] }
    expect(loadNote(fileThrowing(errorWith('ENOENT')))).toEqual(none)
    expect(loadNote(fileThrowing({ code: 'ENOENT' }))).toEqual(none)
  })

  it('throws for any other error, and keeps it as the cause', () => {
    const locked = errorWith('EACCES')
    const error = thrownBy(() => loadNote(fileThrowing(locked)))
    expect(error).toBeInstanceOf(Error)
    expect(error).toHaveProperty('message', 'Could not read the note')
    expect((error as Error).cause).toBe(locked)
  })

  it('copes when what was thrown is not an object', () => {
    for (const thrown of ['ENOENT', 5, null, undefined]) {
      const error = thrownBy(() => loadNote(fileThrowing(thrown)))
      expect(error).toHaveProperty('message', 'Could not read the note')
      expect((error as Error).cause).toBe(thrown)
    }
  })

  it('closes a file that is missing', () => {
    const file = fileThrowing(errorWith('ENOENT'))
    loadNote(file)
    expect(file.calls).toEqual(['read', 'close'])
  })

  it('closes a file that could not be read', () => {
    const file = fileThrowing(errorWith('EIO'))
    expect(() => loadNote(file)).toThrow('Could not read the note')
    expect(file.calls).toEqual(['read', 'close'])
  })
})
