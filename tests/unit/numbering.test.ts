import fc from 'fast-check'
import { numbered } from '../../src/workspace/numbering'

describe('numbers', () => {
  const folder = (wanted: number, minute: number, index: number) => ({
    wanted,
    folder: `${wanted}-${index}`,
    createdAt: new Date(minute * 60_000).toISOString(),
  })
  const anyFolders = fc
    .array(fc.tuple(fc.integer({ min: 1, max: 8 }), fc.nat(20)), { maxLength: 10 })
    .map((pairs) => pairs.map(([wanted, minute], index) => folder(wanted, minute, index)))

  it('are distinct, the same in any order, and stay when another is added', () => {
    fc.assert(
      fc.property(anyFolders, (folders) => {
        const result = numbered(folders)
        const numbers = result.map(([number]) => number)
        expect(new Set(numbers).size).toBe(folders.length)
        expect(numbered(folders.toReversed())).toEqual(result)
        const next = folder(Math.max(0, ...numbers) + 1, 0, 99)
        expect(numbered([...folders, next])).toEqual([...result, [next.wanted, next]])
      }),
      { seed: 1 },
    )
  })

  it('follow the time only where folders want the same one', () => {
    const folders = [
      folder(1, 9, 0),
      folder(2, 1, 1),
      folder(3, 5, 2),
      folder(2, 7, 3),
      folder(9, 0, 4),
    ]
    expect(numbered(folders).map(([number, each]) => `${number}: ${each.folder}`)).toEqual([
      '1: 1-0',
      '2: 2-1',
      '3: 3-2',
      '4: 2-3',
      '9: 9-4',
    ])
  })
})
