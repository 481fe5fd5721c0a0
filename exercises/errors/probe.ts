import fc from 'fast-check'
import { call, code, type Probe } from 'reprise/probe'
import type * as Solution from './errors'

const name = fc.constantFrom('nails', ' wood glue ', '', ' ')
const quantity = fc.oneof(
  fc.nat(1100).map(String),
  fc.constantFrom('0', '999', '1000', ' 7 ', '007', '7kg', '1e2', '-1', ''),
)
const line = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(name, quantity).map((both) => both.join(',')),
  },
  { weight: 1, arbitrary: fc.constantFrom('', ' ', 'nails', 'nails,1,') },
)
const note = fc.array(line, { maxLength: 5 }).map((lines) => lines.join('\n'))
const file = fc
  .constantFrom(
    "return 'nails,1'",
    "return 'nails'",
    "throw { code: 'ENOENT' }",
    "throw { code: 'EACCES' }",
    "throw new Error('No luck')",
    'throw null',
  )
  .map((body) => code(`{ read() { ${body} }, close() {} }`))

const LINES = 200
const noteOf = (quantity: string): string =>
  Array.from({ length: LINES }, (_, i) => `part ${i},${quantity}`).join('\n')

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: fc.oneof(
          line.map((text) => call('parseLine', text)),
          line.map((text) => call('checkLine', text)),
          note.map((text) => call('checkNote', text)),
          file.map((each) => call('loadNote', each)),
        ),
      }),
      errors: 'message',
    },
  ],
  workloads: [
    {
      name: 'good note',
      description: `check a note of ${LINES} good lines`,
      prepare: ({ checkNote }) => {
        const text = noteOf('12')
        return () => checkNote(text)
      },
    },
    {
      name: 'bad note',
      description: `check a note of ${LINES} bad lines`,
      prepare: ({ checkNote }) => {
        const text = noteOf('12kg')
        return () => checkNote(text)
      },
    },
  ],
  misuses: [
    {
      description: 'Using the item without looking at ok',
      code: `import { checkLine } from './errors'
export const name = checkLine('nails').value.name`,
    },
    {
      description: 'A failed note that has no problems',
      code: `import type { NoteResult } from './errors'
export const result: NoteResult = { ok: false, error: [] }`,
    },
    {
      description: 'Adding an unchecked item to a good note',
      code: `import { checkNote } from './errors'
const result = checkNote('nails,1')
if (result.ok) result.value.push({ name: '', quantity: -1 })`,
    },
  ],
}
