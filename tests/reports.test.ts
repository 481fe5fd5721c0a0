// A whole class at once: one spec for all, the spreadsheet, and results for CI.
import { parse } from 'csv-parse/sync'
import { SaxesParser } from 'saxes'
import {
  BY_DEFAULT,
  folderWith,
  metadata,
  modern,
  RIGHT,
  under,
  WRONG,
} from './support/exercism-layouts'
import { CLAIMED_PASS, Person } from './support/mentoring'
import {
  CLOCK,
  clockCase,
  clockReference,
  clockWorkspace,
  Folder,
  projectText,
} from './support/workspace'

const SEPARATE_FIELDS = clockReference('1-separate-fields')

describe('work that came with a spec of its own', () => {
  const mentor = new Person()
  const download = (handle: string, code: string, test: string) =>
    under(`users/${handle}/typescript/clock`, {
      'clock.ts': code,
      'clock.test.ts': test,
      '.exercism/metadata.json': metadata('clock', { handle, is_requester: false }),
    })
  const shows = (imported: string) =>
    `import ${imported} from './clock'\nit('shows', () => expect(String(new Clock(8))).toBe('08:00'))`
  const review = async (...flags: string[]) =>
    Object.fromEntries(
      (await mentor.does('review', ...flags)).solutions.map(({ author, iterations }) => [
        author,
        iterations[0],
      ]),
    )

  beforeAll(async () => {
    const inbox = folderWith({
      ...download(
        'old',
        SEPARATE_FIELDS.replace('export class', 'export default class'),
        shows('Clock'),
      ),
      ...download('buggy', clockCase('whole-day-back'), shows('{ Clock }')),
      ...download(
        'other',
        BY_DEFAULT,
        "import twice from './clock'\nit('runs', () => expect(twice(1)).toBe(2))",
      ),
    })
    await mentor.does('import', inbox.root)
    await mentor.does('review', '--run', '--timeout', '60')
  })

  it('gets findings and challenges where its API is ours', async () => {
    const { old, buggy, other } = await review()
    expect(old).toMatchObject({
      status: 'pass',
      total: 1,
      spec: 'own',
      findings: [{ id: 'mutates-receiver' }],
    })
    expect(old.challenges).toContainEqual(
      expect.objectContaining({ id: 'immutable', status: 'open' }),
    )
    expect(buggy.challenges).toContainEqual(
      expect.objectContaining({ id: 'no-any', status: 'met' }),
    )
    expect(other).toMatchObject({ status: 'pass', challenges: [] })
    expect(other.findings).toBeUndefined()
  })

  it("is judged by the track's spec on request, and keeps its own verdict", async () => {
    expect(await review('--track-spec', '--run', '--no-findings')).toMatchObject({
      old: { status: 'pass', total: 56, spec: 'track' },
      buggy: { status: 'fail', total: 56, diagnosis: { message: expect.any(String) } },
      other: { status: 'error' },
    })
    expect((await review()).buggy).toMatchObject({ status: 'pass', total: 1 })
  })
})

describe('review --csv', () => {
  async function rowsFor(notes: Record<string, string>) {
    const mentor = new Person()
    mentor.save('// my own')
    for (const [name, note] of Object.entries(notes)) {
      const learner = new Person()
      learner.save(SEPARATE_FIELDS, {
        note,
        result: CLAIMED_PASS,
        createdAt: '2026-03-04T05:06:07.000Z',
      })
      mentor.takes(learner.root, { as: name })
    }
    await mentor.does('review', '--csv', 'class.csv')
    const text = mentor.read('class.csv')
    return { mentor, text, rows: parse<Record<string, string>>(text, { bom: true, columns: true }) }
  }

  it('has a row for each learner and exercise, in the form that Excel reads', async () => {
    const { text, rows } = await rowsFor({ zoë: 'Said "hi", twice\nand 時計' })
    expect(text).toMatch(/^\ufefflearner,exercise,[^\n]*\r\nzoë,[^\n]*\r\n$/)
    expect(rows).toMatchObject([
      {
        verdict: 'not-run',
        claimed: 'pass',
        passed: '',
        iterations: '1',
        review: 'waiting',
        updated: '2026-03-04 05:06:07',
        note: 'Said "hi", twice and 時計',
      },
    ])
  })

  it('lets nothing become a formula, with a comma or a semicolon as the separator', async () => {
    const notes = [
      '=1+1',
      '+1',
      '-1+1',
      '@SUM(A1)',
      '\t=1',
      ' \r\n=1',
      '＝1',
      'a;=1',
      'a; "=1',
      'a\n=1',
      '\0=1',
    ]
    const { text, rows } = await rowsFor(
      Object.fromEntries(notes.map((note, index) => [`n${index}`, note])),
    )
    expect(rows).toHaveLength(notes.length)
    const cells = [...rows.flatMap(Object.values), ...text.split(/[;\t\n]/)]
    expect(cells.filter((cell) => /^[\s"]*[=+\-@＝]/.test(cell))).toEqual([])
  })

  it('keeps a name that Excel would turn into a number or a date', async () => {
    const { rows } = await rowsFor({
      '007': '',
      '1e5': '',
      '20231234': '',
      'mar-1': '',
      'mark-1': '',
    })
    expect(rows.map(({ learner }) => learner)).toEqual([
      "'007",
      "'1e5",
      '20231234',
      "'mar-1",
      'mark-1',
    ])
  })

  it('leaves other files alone, and keeps a copy of another spreadsheet', async () => {
    const { mentor } = await rowsFor({ north: '' })
    mentor.write('notes.txt', 'precious')
    mentor.write('grades.csv', 'name,grade\n')
    expect((await mentor.run('review', '--csv', 'notes.txt')).code).toBe(2)
    for (const file of ['grades.csv', 'class.csv']) await mentor.does('review', '--csv', file)
    expect(mentor.read('notes.txt')).toBe('precious')
    expect(Object.keys(mentor.contents('.')).filter((name) => name.endsWith('.saved'))).toEqual([
      'grades.csv.1.saved',
    ])
  })
})

describe('test --junit', () => {
  /** A strict parser, which throws on anything that is not well-formed. */
  async function junit(folder: Folder, ...args: string[]) {
    const { code } = await folder.run('test', ...args, '--junit', 'out/results.xml')
    const text = folder.read('out/results.xml')
    const elements: Record<string, Record<string, string>[]> = {}
    const parser = new SaxesParser()
    parser.on('opentag', ({ name, attributes }) => (elements[name] ??= []).push({ ...attributes }))
    parser.write(text).close()
    return { code, text, ...elements } as { code: number; text: string } & Record<string, never>
  }

  it('lists each test, with the cause and the diagnosis of a failure', async () => {
    const folder = clockWorkspace()
    folder.write(CLOCK, clockCase('whole-day-back'))
    const { code, text, testsuites, testcase, failure } = await junit(folder, 'clock')
    expect(code).toBe(1)
    expect(testcase).toHaveLength(56)
    expect(testsuites).toMatchObject([
      { tests: '56', failures: String((failure as unknown[] | undefined)?.length), errors: '0' },
    ])
    expect(text).toMatch(/Expected: [^]*at solutions\/clock\/clock\.spec\.ts:\d+\n\nIt looks as if/)
  })

  it.each([
    ['a type error alone', `${SEPARATE_FIELDS}\nexport const wrong: string = 1`, 'failure'],
    ['a syntax error', 'export class Clock {', 'error'],
    [
      'any text in an error',
      `${SEPARATE_FIELDS}\nthrow new Error('<a b="]]>&\\0\\x1b\\ud800\\uffff')`,
      'error',
    ],
  ])('is not green for %s', async (_, code, element) => {
    const folder = clockWorkspace()
    folder.write(CLOCK, code)
    expect((await junit(folder, 'clock'))[element]).toHaveLength(1)
  })

  it('has a suite for each exercise in a folder from Exercism', async () => {
    const folder = folderWith({
      ...under('class/north/twice', modern('twice', RIGHT)),
      ...under('class/south/twice', modern('twice', WRONG)),
    })
    expect(await junit(folder, 'class')).toMatchObject({
      code: 1,
      testsuite: [
        { name: 'class/north/twice', tests: '4', failures: '0' },
        { name: 'class/south/twice', tests: '4', failures: '3' },
      ],
    })
  })

  it("takes a workspace's solutions, by the track's spec, and skips a stub", async () => {
    const folder = clockWorkspace()
    folder.write(CLOCK, SEPARATE_FIELDS)
    folder.write('solutions/clock/clock.spec.ts', "it('is easier', () => {})")
    folder.write('solutions/wordy/wordy.ts', projectText('exercises', 'wordy', 'wordy.ts'))
    expect(await junit(folder, 'solutions')).toMatchObject({
      code: 0,
      testsuite: [
        { name: 'solutions/clock', tests: '56', failures: '0' },
        { name: 'solutions/wordy', skipped: '1' },
      ],
    })
  })
})
