import fc from 'fast-check'
import { call, type Probe } from 'reprise/probe'
import type * as Solution from './mapped-types'

const fields = {
  wrap: fc.boolean(),
  title: fc.constantFrom(null, '', 'notes'),
  tabs: fc.array(fc.nat(3), { maxLength: 2 }),
}
const font = { bold: fc.boolean(), size: fc.nat(3) }
const optional = { requiredKeys: [] }

const settings = fc.record({ ...fields, font: fc.record(font) })
const flat = fc.record({ wrap: fields.wrap, title: fields.title })
const patch = fc.record(
  {
    ...fields,
    font: fc.option(fc.record(font, optional), { nil: undefined }),
  },
  optional,
)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc
        .oneof(
          fc
            .tuple(settings, fields.title)
            .map(([old, title]) => call('withSetting', old, 'title', title)),
          fc.tuple(flat, flat).map((pair) => call('changes', ...pair)),
          settings.map((old) => call('toggle', old, 'wrap')),
        )
        .map((start) => ({ start })),
    },
    {
      scenarios: fc
        .tuple(settings, patch)
        .map((args) => ({ start: call('applyPatch', ...args) })),
    },
  ],
  workloads: [
    {
      name: 'small patch',
      description: 'change the font size, beside a list of that many files',
      growth: {
        sizes: [100, 1000, 10_000],
        unit: 'files',
        expected: 0,
        example: (size) =>
          `const recent = Array(${size}).fill('notes.txt')\n` +
          'applyPatch({ recent, font: { size: 12 } }, { font: { size: 16 } })',
      },
      prepare: ({ applyPatch }, size) => {
        const recent = Array.from({ length: size }, (_, n) => `${n}.txt`)
        const editor = { recent, font: { family: 'serif', size: 12 } }
        return () => applyPatch(editor, { font: { size: 16 } })
      },
    },
  ],
  misuses: [
    {
      description: 'A value that suits only one of the keys it may be for',
      code: `import { withSetting } from './mapped-types'
declare const key: 'wrap' | 'size'
withSetting({ wrap: true, size: 12 }, key, 16)`,
    },
    {
      description: 'A misspelt key, in a patch that was made earlier',
      code: `import { applyPatch } from './mapped-types'
const patch = { font: { bold: true, szie: 16 } }
applyPatch({ font: { bold: false, size: 12 } }, patch)`,
    },
  ],
}
