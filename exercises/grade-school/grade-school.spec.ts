import fc from 'fast-check'
import { GradeSchool } from './grade-school'

fc.configureGlobal({ seed: 12, numRuns: 50 })

type Pupil = [name: string, grade: number]
type Roster = Record<string, string[]>

/** Adding a pupil to the grade that they are already in may throw. */
function add(school: GradeSchool, [name, grade]: Pupil, earlier: Pupil[]) {
  try {
    school.add(name, grade)
  } catch (error) {
    const latest = earlier.findLast(([other]) => other === name)
    if (latest?.[1] !== grade) throw error
  }
}

function schoolOf(...pupils: Pupil[]): GradeSchool {
  const school = new GradeSchool()
  pupils.forEach((pupil, index) => add(school, pupil, pupils.slice(0, index)))
  return school
}

/** A grade that has lost its last pupil may stay in the roster or go. */
function withoutEmptyGrades(roster: unknown): Roster {
  const grades = Object.entries(roster as Roster)
  return Object.fromEntries(grades.filter(([, names]) => names.length > 0))
}

/** Changes a result, whatever its type says. A frozen one may refuse. */
function scribble<Result>(result: unknown, change: (result: Result) => void) {
  try {
    change(result as Result)
  } catch {
    // Refusing the change protects the school too.
  }
}

describe('one grade', () => {
  it('is empty in a new school', () => {
    expect(new GradeSchool().grade(3)).toEqual([])
  })

  it('has the pupil who was added', () => {
    expect(schoolOf(['Kit', 3]).grade(3)).toEqual(['Kit'])
  })

  it('has nobody from another grade', () => {
    expect(schoolOf(['Kit', 3], ['Omar', 4]).grade(3)).toEqual(['Kit'])
  })

  it('is empty when only other grades have pupils', () => {
    expect(schoolOf(['Kit', 12]).grade(1)).toEqual([])
  })

  it('is in alphabetical order', () => {
    const school = schoolOf(['Omar', 4], ['Zara', 4], ['Ines', 4])
    expect(school.grade(4)).toEqual(['Ines', 'Omar', 'Zara'])
  })

  it('is ordered by the whole name', () => {
    const school = schoolOf(['Anna', 4], ['Ann', 4], ['Amir', 4])
    expect(school.grade(4)).toEqual(['Amir', 'Ann', 'Anna'])
  })
})

describe('the roster', () => {
  it('is empty in a new school', () => {
    expect(new GradeSchool().roster()).toEqual({})
  })

  it('has a list for each grade', () => {
    const school = schoolOf(['Omar', 10], ['Kit', 2])
    expect(school.roster()).toEqual({ 2: ['Kit'], 10: ['Omar'] })
  })

  it('has every list in alphabetical order', () => {
    const school = schoolOf(['Zara', 5], ['Omar', 6], ['Kit', 5], ['Ines', 6])
    expect(school.roster()).toEqual({ 5: ['Kit', 'Zara'], 6: ['Ines', 'Omar'] })
  })

  it('includes a pupil who came after it was last read', () => {
    const school = schoolOf(['Omar', 4])
    school.roster()
    school.add('Ines', 4)
    expect(school.roster()).toEqual({ 4: ['Ines', 'Omar'] })
  })

  it('belongs to one school', () => {
    const north = schoolOf(['Kit', 1])
    const south = schoolOf(['Kit', 2], ['Omar', 1])
    expect(north.roster()).toEqual({ 1: ['Kit'] })
    expect(south.roster()).toEqual({ 1: ['Omar'], 2: ['Kit'] })
  })
})

describe('adding a name again', () => {
  it('does not list the pupil twice', () => {
    expect(schoolOf(['Kit', 1], ['Kit', 1]).grade(1)).toEqual(['Kit'])
  })

  it('puts the pupil in the new grade', () => {
    expect(schoolOf(['Kit', 1], ['Kit', 2]).grade(2)).toEqual(['Kit'])
  })

  it('takes the pupil out of the old grade', () => {
    expect(schoolOf(['Kit', 1], ['Kit', 2]).grade(1)).toEqual([])
  })

  it('leaves the classmates where they are', () => {
    const school = schoolOf(['Ines', 1], ['Kit', 1], ['Omar', 1], ['Kit', 2])
    expect(school.roster()).toEqual({ 1: ['Ines', 'Omar'], 2: ['Kit'] })
  })

  it('does not take Ann for Anna', () => {
    const school = schoolOf(['Anna', 1], ['Ann', 2])
    expect(school.roster()).toEqual({ 1: ['Anna'], 2: ['Ann'] })
  })

  it('can move the pupil back', () => {
    const school = schoolOf(['Kit', 1], ['Kit', 2], ['Kit', 1])
    expect(withoutEmptyGrades(school.roster())).toEqual({ 1: ['Kit'] })
  })
})

describe('a result belongs to the caller', () => {
  it('ignores a name pushed onto a class list', () => {
    const school = schoolOf(['Kit', 1])
    scribble<string[]>(school.grade(1), (names) => names.push('Stranger'))
    expect(school.grade(1)).toEqual(['Kit'])
    expect(school.roster()).toEqual({ 1: ['Kit'] })
  })

  it('ignores a name pushed onto a list inside a roster', () => {
    const school = schoolOf(['Kit', 1])
    scribble<Roster>(school.roster(), (roster) => roster[1].push('Stranger'))
    expect(school.roster()).toEqual({ 1: ['Kit'] })
    expect(school.grade(1)).toEqual(['Kit'])
  })
})

describe('any pupils', () => {
  // In alphabetical order, so that the right answers need no sorting.
  const NAMES = ['Amir', 'Ann', 'Anna', 'Ines', 'Kit', 'Omar', 'Zara']
  const GRADES = [1, 2, 10, 12]
  const pupil = fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(...GRADES))
  const pupils = fc.array(pupil, { maxLength: 12 })

  function namesIn(grade: number, added: Pupil[]): string[] {
    const latest = (name: string) => added.filter(([n]) => n === name).pop()
    return NAMES.filter((name) => latest(name)?.[1] === grade)
  }

  it('lists each pupil in the grade that they were last added to', () => {
    fc.assert(
      fc.property(pupils, fc.constantFrom(...GRADES), (added, grade) => {
        expect(schoolOf(...added).grade(grade)).toEqual(namesIn(grade, added))
      }),
    )
  })

  it('has the right roster after every add', () => {
    fc.assert(
      fc.property(pupils, (added) => {
        const school = new GradeSchool()
        for (const [index, pupil] of added.entries()) {
          add(school, pupil, added.slice(0, index))
          const soFar = added.slice(0, index + 1)
          const right = GRADES.map((each) => [each, namesIn(each, soFar)])
          expect(withoutEmptyGrades(school.roster())).toEqual(
            withoutEmptyGrades(Object.fromEntries(right)),
          )
        }
      }),
    )
  })
})
