import fc from 'fast-check'
import { construct, type Probe, query, type Step, update } from 'reprise/probe'
import type * as Solution from './grade-school'

const GRADES = 12
const CLASS_SIZE = 20
const SIZES = [200, 800, 3200]

const grade = fc.constantFrom(1, 2, 10)
const name = fc.constantFrom('Ann', 'Kit', 'Anna', 'Omar')
type Action = { name: string; grade: number } | Step
const action = fc.oneof<fc.MaybeWeightedArbitrary<Action>[]>(
  { arbitrary: fc.record({ name, grade }), weight: 4 },
  grade.map((each) => query('grade', each)),
  fc.constant(query('roster')),
)

/** An emptied grade may stay in the roster or go, so no move empties one. */
function stepsOf(actions: readonly Action[]): Step[] {
  const gradeOf = new Map<string, number>()
  return actions.flatMap((action) => {
    if ('kind' in action) return [action]
    const from = gradeOf.get(action.name)
    const classmates = [...gradeOf.values()].filter((each) => each === from)
    if (classmates.length === 1 && from !== action.grade) return []
    gradeOf.set(action.name, action.grade)
    return [update('add', action.name, action.grade)]
  })
}

/** Different for every index, and not in alphabetical order. */
function nameAt(index: number): string {
  const letters = [...String(index)].reverse().map((d) => 'aeiklmnors'[+d])
  return `P${letters.join('')}`
}

/** The first grade has one ordinary class, and the others share the rest. */
const gradeAt = (index: number): number =>
  index < CLASS_SIZE ? 1 : 2 + (index % (GRADES - 1))

const namesOf = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => nameAt(index))

function schoolOf({ GradeSchool }: typeof Solution, names: readonly string[]) {
  const school = new GradeSchool()
  names.forEach((name, index) => school.add(name, gradeAt(index)))
  return school
}

const hundredNames = namesOf(100)

export const probe: Probe<typeof Solution> = {
  subjects: [
    {
      scenarios: fc.record({
        start: fc.constant(construct('GradeSchool')),
        steps: fc.array(action, { maxLength: 10 }).map(stepsOf),
      }),
      observe: '$.roster()',
    },
  ],
  workloads: [
    {
      name: 'enrol',
      description: 'add that many pupils to a new school',
      growth: {
        sizes: SIZES,
        unit: 'pupils',
        expected: 1,
        example: (size) =>
          `const school = new GradeSchool()\nfor (let i = 0; i < ${size}; i++) school.add(\`P\${i}\`, 1 + (i % 12))`,
      },
      prepare: (solution, size) => {
        const names = namesOf(size)
        return () => schoolOf(solution, names)
      },
    },
    {
      name: 'class list',
      description: `list one grade of ${CLASS_SIZE}, in a school of that size`,
      growth: {
        sizes: [200, 1600, 6400],
        unit: 'pupils',
        expected: 0,
        example: (size) =>
          `const school = new GradeSchool()\nfor (let i = 0; i < ${size}; i++) school.add(\`P\${i}\`, i < ${CLASS_SIZE} ? 1 : 2)\nschool.grade(1)`,
      },
      prepare: (solution, size) => {
        const school = schoolOf(solution, namesOf(size))
        return () => school.grade(1)
      },
    },
  ],
  instance: {
    description: 'a school of 100 pupils',
    create: (solution) => schoolOf(solution, hundredNames),
  },
}
