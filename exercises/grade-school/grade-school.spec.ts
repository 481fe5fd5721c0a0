import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import { GradeSchool } from './grade-school'

fc.configureGlobal({ seed: 12, numRuns: 50 })

type Pupil = [name: string, grade: number]
type Roster = Record<string, string[]>

function schoolOf(...pupils: Pupil[]): GradeSchool {
  const school = new GradeSchool()
  for (const [name, grade] of pupils) school.add(name, grade)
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
  } catch (error) {
    if ((error as Error).name !== 'TypeError') throw error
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

  it('does not gain a grade that was only asked for', () => {
    const school = schoolOf(['Kit', 1])
    school.grade(7)
    expect(school.roster()).toEqual({ 1: ['Kit'] })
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

  it('ignores a name pushed onto an empty class list', () => {
    const school = new GradeSchool()
    scribble<string[]>(school.grade(1), (names) => names.push('Stranger'))
    expect(school.grade(1)).toEqual([])
  })

  it('ignores a grade deleted from a roster', () => {
    const school = schoolOf(['Kit', 1])
    scribble<Roster>(school.roster(), (roster) => delete roster[1])
    expect(school.roster()).toEqual({ 1: ['Kit'] })
  })

  it('ignores a name pushed onto a list inside a roster', () => {
    const school = schoolOf(['Kit', 1])
    scribble<Roster>(school.roster(), (roster) => roster[1].push('Stranger'))
    expect(school.roster()).toEqual({ 1: ['Kit'] })
    expect(school.grade(1)).toEqual(['Kit'])
  })

  it('leaves earlier results alone when a pupil is added', () => {
    const school = schoolOf(['Kit', 1])
    const earlierList = school.grade(1)
    const earlierRoster = school.roster()
    school.add('Omar', 1)
    expect(earlierList).toEqual(['Kit'])
    expect(earlierRoster).toEqual({ 1: ['Kit'] })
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
        for (const [index, [name, grade]] of added.entries()) {
          school.add(name, grade)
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

describe('types', () => {
  it('does not return any', () => {
    const school = new GradeSchool()
    expectTypeOf(school.grade(1)).not.toBeAny()
    expectTypeOf(school.grade(1)[0]).not.toBeAny()
    expectTypeOf(school.roster()).not.toBeAny()
  })

  it('does not take any', () => {
    const school = schoolOf(['Kit', 1])
    expectTypeOf(school.add).parameter(0).not.toBeAny()
    expectTypeOf(school.add).parameter(1).not.toBeAny()
    expectTypeOf(school.grade).parameter(0).not.toBeAny()
  })
})
