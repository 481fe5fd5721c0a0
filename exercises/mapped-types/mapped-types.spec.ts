import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import {
  applyPatch,
  type Changes,
  changes,
  type Patch,
  type SwitchKey,
  toggle,
  withSetting,
} from './mapped-types'

fc.configureGlobal({ seed: 320, numRuns: 40 })

type Player = {
  volume: number
  muted: boolean
  repeat: 'off' | 'all'
  device: string | null
  queue: { title: string; seconds: number }[]
  captions: { shown: boolean; font: { family: string; size: number } }
}

const player = (): Player => ({
  volume: 7,
  muted: false,
  repeat: 'off',
  device: 'kitchen',
  queue: [{ title: 'Overture', seconds: 310 }],
  captions: { shown: true, font: { family: 'serif', size: 12 } },
})

// An interface, to see that those work as well as type aliases.
interface Lamp {
  on: boolean
  warm: boolean
  level: number
}

const lamp = (): Lamp => ({ on: true, warm: false, level: 3 })

describe('1. one setting', () => {
  it('replaces one value and keeps the rest', () => {
    const dimmed = withSetting(lamp(), 'level', 1)
    expect(dimmed).toEqual({ on: true, warm: false, level: 1 })
  })

  it('can set 0 and null', () => {
    expect(withSetting(player(), 'volume', 0)).toHaveProperty('volume', 0)
    expect(withSetting(player(), 'device', null)).toHaveProperty('device', null)
  })

  it('leaves the old settings as they were', () => {
    const before = player()
    withSetting(before, 'repeat', 'all')
    expect(before).toEqual(player())
  })

  it('returns the type that it was given', () => {
    expectTypeOf(withSetting(lamp(), 'on', false)).toEqualTypeOf<Lamp>()
    expectTypeOf(withSetting(player(), 'volume', 1)).toEqualTypeOf<Player>()
  })

  it('ties the value to its key', () => {
    void (() => {
      // @ts-expect-error a Lamp has no colour
      withSetting(lamp(), 'colour', 1)
      // @ts-expect-error level is a number, though other keys are booleans
      withSetting(lamp(), 'level', true)
      // @ts-expect-error repeat is 'off' or 'all'
      withSetting(player(), 'repeat', 'twice')
    })
  })
})

describe('2. what changed', () => {
  it('finds nothing between equal settings', () => {
    expect(Object.keys(changes(lamp(), lamp()) as object)).toEqual([])
  })

  it('gives the old and the new value of each change', () => {
    const after: Lamp = { on: false, warm: false, level: 0 }
    expect(changes(lamp(), after)).toEqual({
      on: { from: true, to: false },
      level: { from: 3, to: 0 },
    })
  })

  it('compares with ===, and does not look inside', () => {
    const before = player()
    const after: Player = { ...before, queue: [...before.queue] }
    expect(changes(before, after)).toEqual({
      queue: { from: before.queue, to: after.queue },
    })
  })

  it('has the keys of the settings, each with its own type', () => {
    expectTypeOf<keyof Changes<Lamp>>().toEqualTypeOf<'on' | 'warm' | 'level'>()
    expectTypeOf<Changes<Lamp>>().toExtend<{
      on?: { from: boolean; to: boolean }
      level?: { from: number; to: number }
    }>()
  })

  it('lets any key be left out, but not half a change', () => {
    const keep = (changes: Changes<Lamp>) => changes
    keep({})
    keep({ level: { from: 3, to: 0 } })
    // @ts-expect-error a change needs both from and to
    keep({ level: { from: 3 } })
    // @ts-expect-error level was a number
    keep({ level: { from: 'low', to: 0 } })
    // @ts-expect-error level is still a number
    keep({ level: { from: 3, to: 'low' } })
  })

  it('returns Changes', () => {
    expectTypeOf(changes(lamp(), lamp())).toEqualTypeOf<Changes<Lamp>>()
  })
})

describe('3. switches', () => {
  it('turns a switch off', () => {
    expect(toggle(lamp(), 'on')).toEqual({ on: false, warm: false, level: 3 })
  })

  it('turns a switch on', () => {
    expect(toggle(player(), 'muted')).toEqual({ ...player(), muted: true })
  })

  it('leaves the old settings as they were', () => {
    const before = lamp()
    toggle(before, 'warm')
    expect(before).toEqual(lamp())
  })

  it('picks out the keys that hold a boolean', () => {
    expectTypeOf<SwitchKey<Lamp>>().toEqualTypeOf<'on' | 'warm'>()
    expectTypeOf<SwitchKey<Player>>().toEqualTypeOf<'muted'>()
  })

  it('leaves out a key that only may hold one', () => {
    type Fan = { on: boolean; swing: boolean | 'auto' }
    expectTypeOf<SwitchKey<Fan>>().toEqualTypeOf<'on'>()
    expectTypeOf<SwitchKey<{ level: number }>>().toBeNever()
  })

  it('takes only a switch, and returns the type that it was given', () => {
    expectTypeOf(toggle(lamp(), 'on')).toEqualTypeOf<Lamp>()
    // @ts-expect-error level is not a switch
    void (() => toggle(lamp(), 'level'))
  })
})

describe('4. patches', () => {
  it('changes nothing for an empty patch', () => {
    expect(applyPatch(player(), {})).toEqual(player())
  })

  it('replaces the values in the patch', () => {
    const patched = applyPatch(lamp(), { warm: true, level: 9 })
    expect(patched).toEqual({ on: true, warm: true, level: 9 })
  })

  it('takes 0, false and null as values', () => {
    const off = applyPatch(lamp(), { on: false, level: 0 })
    expect(off).toEqual({ on: false, warm: false, level: 0 })
    const unplugged = applyPatch(player(), { device: null })
    expect(unplugged).toEqual({ ...player(), device: null })
  })

  it('skips undefined', () => {
    expect(applyPatch(lamp(), { level: undefined })).toEqual(lamp())
  })

  it('keeps the rest of a group, at any depth', () => {
    const patched = applyPatch(player(), { captions: { font: { size: 20 } } })
    expect(patched).toEqual({
      ...player(),
      captions: { shown: true, font: { family: 'serif', size: 20 } },
    })
  })

  it('replaces an array whole', () => {
    const patched = applyPatch(player(), { queue: [] })
    expect(patched).toEqual({ ...player(), queue: [] })
  })

  it('makes every key optional, in groups too', () => {
    expectTypeOf({}).toExtend<Patch<Player>>()
    expectTypeOf({ captions: { font: {} } }).toExtend<Patch<Player>>()
  })

  it('keeps the type of each value', () => {
    const keep = (patch: Patch<Player>) => patch
    // @ts-expect-error repeat is 'off' or 'all'
    keep({ repeat: 'twice' })
    // @ts-expect-error size is a number
    keep({ captions: { font: { size: 'large' } } })
    // @ts-expect-error a font has no weight
    keep({ captions: { font: { weight: 700 } } })
  })

  it('does not reach into arrays', () => {
    const keep = (patch: Patch<Player>) => patch
    // @ts-expect-error a track in the queue still needs its seconds
    keep({ queue: [{ title: 'Finale' }] })
    const keepFixed = (patch: Patch<{ bands: readonly number[] }>) => patch
    // @ts-expect-error a readonly array is an array too, and has no gaps
    keepFixed({ bands: [undefined] })
  })

  it('takes a Patch, and returns the type that it was given', () => {
    expectTypeOf(applyPatch(player(), { volume: 1 })).toEqualTypeOf<Player>()
    // @ts-expect-error level is a number
    void (() => applyPatch(lamp(), { level: 'low' }))
  })

  const optional = { requiredKeys: [], noNullPrototype: true }
  const font = fc.record(
    { family: fc.constantFrom('', 'mono'), size: fc.nat(3) },
    optional,
  )
  const patches = fc.record(
    {
      volume: fc.option(fc.nat(3), { nil: undefined }),
      device: fc.constantFrom(null, '', 'hall'),
      captions: fc.record({ shown: fc.boolean(), font }, optional),
    },
    optional,
  )

  it('agrees with patching by hand, patch after patch', () => {
    fc.assert(
      fc.property(fc.array(patches, { maxLength: 3 }), (patches) => {
        const byHand = player()
        let settings = player()
        for (const patch of patches) {
          settings = applyPatch(settings, patch) as Player
          byHand.volume = patch.volume ?? byHand.volume
          if (patch.device !== undefined) byHand.device = patch.device
          byHand.captions.shown = patch.captions?.shown ?? byHand.captions.shown
          Object.assign(byHand.captions.font, patch.captions?.font)
        }
        expect(settings).toEqual(byHand)
      }),
    )
  })

  it('changes neither the settings nor the patch', () => {
    fc.assert(
      fc.property(patches, (patch) => {
        const before = player()
        const written = JSON.stringify(patch)
        applyPatch(before, patch)
        expect(before).toEqual(player())
        expect(JSON.stringify(patch)).toBe(written)
      }),
    )
  })
})
