import { expectTypeOf } from 'expect-type'
import { GradeSchool } from './grade-school'

type Pupil = [name: string, grade: number]
type Roster = Record<string, string[]>

function schoolOf(...pupils: Pupil[]): GradeSchool {
  const school = new GradeSchool()
  for (const [name, grade] of pupils) school.add(name, grade)
  return school
}

/** Changes a result, whatever its type says. A frozen one may refuse. */
function scribble<Result>(result: unknown, change: (result: Result) => void) {
  try {
    change(result as Result)
  } catch {
    // Refusing the change protects the school too.
  }
}

describe('asking for a grade does not add it to the roster', () => {
  it('does not gain a grade that was only asked for', () => {
    const school = schoolOf(['Kit', 1])
    school.grade(7)
    expect(school.roster()).toEqual({ 1: ['Kit'] })
  })
})

describe('no result shares anything with the school that either can change', () => {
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

  it('leaves earlier results alone when a pupil is added', () => {
    const school = schoolOf(['Kit', 1])
    const earlierList = school.grade(1)
    const earlierRoster = school.roster()
    school.add('Omar', 1)
    expect(earlierList).toEqual(['Kit'])
    expect(earlierRoster).toEqual({ 1: ['Kit'] })
  })
})

describe('no parameter or result has the type any', () => {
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
