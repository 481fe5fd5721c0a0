import { soundFiles, writeExercise } from './support/sound-exercise'
import { Folder } from './support/workspace'

const workspace = new Folder()
let exercises: { slug: string; faults: { check: string; message: string }[] }[]

const challenge = (id: string, read: string, check: object) => ({
  id,
  goal: 'A.',
  why: 'B.',
  hint: 'C.',
  read,
  check,
})
const fact = (selector: string) => ({ text: 'does something', when: [{ selector }] })

function copyWith(slug: string, change: (metadata, names: string[]) => object) {
  const files = soundFiles()
  // An exercise of a few lines needs no challenges.
  files['iterations/2-copied.ts'] += '// More.\n'.repeat(10)
  const metadata = JSON.parse(files['exercise.json'])
  const changed = { ...metadata, ...change(metadata, Object.keys(metadata.designs)) }
  writeExercise(workspace, slug, { ...files, 'exercise.json': JSON.stringify(changed) })
}

beforeAll(async () => {
  await workspace.run('init')
  copyWith('unfinished', () => ({ format: 2, readingOrder: ['copied'] }))
  copyWith('misnamed', () => ({
    challenges: [
      challenge('a', 'nobody', {
        growth: ['no such work'],
        misuses: ['No such misuse'],
        facts: ['!unknown'],
      }),
    ],
  }))
  copyWith('unproved', ({ designs }, [first]) => ({
    facts: { always: fact('ClassBody') },
    designs: { ...designs, [first]: { ...designs[first], evidence: ['always'] } },
    challenges: [
      challenge('never-met', 'copied', { facts: ['!always'] }),
      challenge('never-open', 'copied', { without: ['depends-on-time-zone'] }),
    ],
  }))
  ;({ exercises } = (
    await workspace.run('verify', 'unfinished', 'misnamed', 'unproved', '--json')
  ).json)
})

it.each([
  ['unfinished', /Write at least 2 challenges/],
  ['unfinished', /Give the design copied its evidence/],
  ['unfinished', /readingOrder must name each/],
  ['unfinished', /Known flaw/],
  ['misnamed', /"nobody", which is not a reference/],
  ['misnamed', /"no such work", which is not a workload/],
  ['misnamed', /"No such misuse", which is not/],
  ['misnamed', /the fact "unknown"/],
  ['unproved', /copied must meet the challenge never-met/],
  ['unproved', /never-open is open for no solution/],
  ['unproved', /unproved\.ts must fit the evidence of no design/],
])('finds in %s: %s', (slug, message) => {
  const { faults } = exercises.find((each) => each.slug === slug)!
  expect(faults.map((fault) => fault.message)).toContainEqual(expect.stringMatching(message))
})
