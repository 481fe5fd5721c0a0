import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import {
  describeDue,
  describeEvent,
  isParcelEvent,
  type ParcelEvent,
  readEvents,
} from './narrowing'

fc.configureGlobal({ seed: 140, numRuns: 50 })

const posted = { kind: 'posted', grams: 450 } as const
const scanned = { kind: 'scanned', depot: 'Leeds' } as const
const delivered = { kind: 'delivered', signedBy: 'RK' } as const

describe('1. when it is due', () => {
  it('has no date for null', () => {
    expect(describeDue(null)).toBe('No date yet')
  })

  it('counts days', () => {
    expect(describeDue(5)).toBe('Due in 5 days')
    expect(describeDue(2)).toBe('Due in 2 days')
  })

  it('calls one day tomorrow', () => {
    expect(describeDue(1)).toBe('Due tomorrow')
  })

  it('calls no days today', () => {
    expect(describeDue(0)).toBe('Due today')
  })

  it('shows the day of a Date', () => {
    expect(describeDue(new Date('2031-03-09T23:30Z'))).toBe('Due on 2031-03-09')
    expect(describeDue(new Date('2029-12-31T00:00Z'))).toBe('Due on 2029-12-31')
  })

  it('passes a string on', () => {
    expect(describeDue('Held at customs')).toBe('Held at customs')
  })

  it('passes on a string that is empty or looks like a number', () => {
    expect(describeDue('')).toBe('')
    expect(describeDue('1')).toBe('1')
  })

  it('neither takes nor returns any', () => {
    expectTypeOf<Parameters<typeof describeDue>[0]>().not.toBeAny()
    expectTypeOf(describeDue(1)).not.toBeAny()
  })
})

describe('2. what happened', () => {
  it('describes a posting', () => {
    expect(describeEvent({ kind: 'posted', grams: 450 })).toBe('Posted, 450 g')
    expect(describeEvent({ kind: 'posted', grams: 0 })).toBe('Posted, 0 g')
  })

  it('describes a scan', () => {
    const text = describeEvent({ kind: 'scanned', depot: 'Truro' })
    expect(text).toBe('Scanned at Truro')
  })

  it('describes a delivery with a signature', () => {
    const text = describeEvent({ kind: 'delivered', signedBy: 'RK' })
    expect(text).toBe('Delivered, signed by RK')
  })

  it('describes a delivery without one', () => {
    const text = describeEvent({ kind: 'delivered', signedBy: null })
    expect(text).toBe('Delivered, not signed for')
  })

  it('does not take an empty signature for null', () => {
    const text = describeEvent({ kind: 'delivered', signedBy: '' })
    expect(text).toBe('Delivered, signed by ')
  })

  it('is a union that narrows on its kind', () => {
    expectTypeOf<ParcelEvent>().toExtend<
      | { kind: 'posted'; grams: number }
      | { kind: 'scanned'; depot: string }
      | { kind: 'delivered'; signedBy: string | null }
    >()
  })

  it('lets no wrong event compile', () => {
    void (() => {
      // @ts-expect-error 'lost' is not one of the kinds
      describeEvent({ kind: 'lost', depot: 'Leeds' })
      // @ts-expect-error a delivery needs signedBy, even if it is null
      describeEvent({ kind: 'delivered' })
      // @ts-expect-error a posting has no depot
      describeEvent({ kind: 'posted', grams: 450, depot: 'Leeds' })
      // @ts-expect-error grams is a number
      describeEvent({ kind: 'posted', grams: '450' })
      // @ts-expect-error depot is a string
      describeEvent({ kind: 'scanned', depot: 7 })
      // @ts-expect-error signedBy is a string or null
      describeEvent({ kind: 'delivered', signedBy: true })
    })
    expectTypeOf(describeEvent(posted)).not.toBeAny()
  })
})

describe('3. is it an event?', () => {
  it('accepts each kind', () => {
    expect(isParcelEvent({ kind: 'posted', grams: 450 })).toBe(true)
    expect(isParcelEvent({ kind: 'scanned', depot: 'Leeds' })).toBe(true)
    expect(isParcelEvent({ kind: 'delivered', signedBy: 'RK' })).toBe(true)
    expect(isParcelEvent({ kind: 'delivered', signedBy: null })).toBe(true)
  })

  it('accepts any number and any string', () => {
    expect(isParcelEvent({ kind: 'posted', grams: 0 })).toBe(true)
    expect(isParcelEvent({ kind: 'posted', grams: -2.5 })).toBe(true)
    expect(isParcelEvent({ kind: 'scanned', depot: '' })).toBe(true)
    expect(isParcelEvent({ kind: 'delivered', signedBy: '' })).toBe(true)
  })

  it('ignores other fields', () => {
    expect(isParcelEvent({ kind: 'posted', grams: 9, van: 4 })).toBe(true)
    expect(isParcelEvent({ kind: 'posted', grams: 9, depot: 4 })).toBe(true)
  })

  it('rejects what is not an object', () => {
    expect(isParcelEvent('posted')).toBe(false)
    expect(isParcelEvent(0)).toBe(false)
    expect(isParcelEvent(undefined)).toBe(false)
  })

  it('rejects null', () => {
    expect(isParcelEvent(null)).toBe(false)
  })

  it('rejects an array of events', () => {
    expect(isParcelEvent([posted])).toBe(false)
  })

  it('rejects a kind that is missing or not one of the three', () => {
    expect(isParcelEvent({ grams: 450 })).toBe(false)
    expect(isParcelEvent({ kind: 'lost', depot: 'Leeds' })).toBe(false)
    expect(isParcelEvent({ kind: 'constructor', grams: 450 })).toBe(false)
    expect(isParcelEvent({ kind: ['posted'], grams: 450 })).toBe(false)
  })

  it('rejects an event without its own field', () => {
    expect(isParcelEvent({ kind: 'posted', depot: 'Leeds' })).toBe(false)
    expect(isParcelEvent({ kind: 'scanned', grams: 450 })).toBe(false)
    expect(isParcelEvent({ kind: 'delivered' })).toBe(false)
  })

  it('rejects a field of the wrong type', () => {
    expect(isParcelEvent({ kind: 'posted', grams: '450' })).toBe(false)
    expect(isParcelEvent({ kind: 'scanned', depot: null })).toBe(false)
    expect(isParcelEvent({ kind: 'delivered', signedBy: {} })).toBe(false)
    expect(isParcelEvent({ kind: 'delivered', signedBy: 0 })).toBe(false)
  })

  it('narrows the value that it accepts', () => {
    expectTypeOf<Parameters<typeof isParcelEvent>[0]>().toBeUnknown()
    const accepted: unknown = posted
    if (isParcelEvent(accepted)) {
      expectTypeOf(accepted).toExtend<{ kind: string }>()
      expectTypeOf(accepted).toEqualTypeOf<ParcelEvent>()
    }
  })

  it('is right for any mix of kind and fields', () => {
    const field = fc.constantFrom(0, 12, '', '12', null, undefined, true, [])
    const kind = fc.constantFrom('posted', 'scanned', 'delivered', 'Posted')
    const mix = fc.record(
      { kind, grams: field, depot: field, signedBy: field },
      { requiredKeys: ['kind'], noNullPrototype: true },
    )
    const valid =
      /"posted".*"grams":\d|"scanned".*"depot":"|"delivered".*"signedBy":["n]/
    fc.assert(
      fc.property(mix, (value) => {
        const json = JSON.stringify(value, [
          'kind',
          'grams',
          'depot',
          'signedBy',
        ])
        expect(isParcelEvent(value)).toBe(valid.test(json))
      }),
    )
  })
})

describe('4. read the feed', () => {
  it('reads an array of events in order', () => {
    const feed = [posted, scanned, delivered]
    expect(readEvents(feed)).toEqual([posted, scanned, delivered])
  })

  it('reads a single event', () => {
    expect(readEvents(scanned)).toEqual([scanned])
  })

  it('finds nothing in nonsense', () => {
    expect(readEvents([])).toEqual([])
    expect(readEvents(null)).toEqual([])
    expect(readEvents('posted')).toEqual([])
    expect(readEvents({ events: [posted] })).toEqual([])
  })

  it('skips nonsense and reads on', () => {
    const feed = [null, posted, { kind: 'scanned' }, 7, delivered]
    expect(readEvents(feed)).toEqual([posted, delivered])
  })

  it('reads arrays inside arrays', () => {
    const feed = [[posted, [[[scanned]], []]], scanned, [delivered]]
    expect(readEvents(feed)).toEqual([posted, scanned, scanned, delivered])
  })

  it('keeps an event that has other fields', () => {
    expect(readEvents([{ ...scanned, van: 4 }])).toMatchObject([scanned])
  })

  it('leaves the feed as it was', () => {
    const feed = [[{ ...posted, van: 4 }, 'noise'], scanned]
    readEvents(feed)
    expect(feed).toEqual([[{ ...posted, van: 4 }, 'noise'], scanned])
  })

  it('takes unknown and returns events', () => {
    expectTypeOf<Parameters<typeof readEvents>[0]>().toBeUnknown()
    expectTypeOf(readEvents([])[0]).toEqualTypeOf<ParcelEvent>()
  })

  it('finds exactly the events that were mixed with nonsense', () => {
    const events: unknown[] = [posted, scanned, delivered]
    const noise = [null, 0, 'scanned', {}, { kind: 'posted' }]
    const item = fc.constantFrom(...events, ...noise)
    const batch = fc.array(item, { maxLength: 3 })
    const batches = fc.array(fc.oneof(item, batch), { maxLength: 5 })
    fc.assert(
      fc.property(batches, (feed) => {
        const planted = feed.flat().filter((each) => events.includes(each))
        expect(readEvents(feed)).toEqual(planted)
      }),
    )
  })
})
