import { expectTypeOf } from 'expect-type'
import { InvalidInputError, Robot } from './robot-simulator'

function robotAt(x: number, y: number, direction: string): Robot {
  const robot = new Robot()
  robot.place({ x, y, direction })
  return robot
}

describe('a new robot stands on [0, 0]', () => {
  it('starts a new robot on [0, 0], wherever others have gone', () => {
    const [busy, idle] = [new Robot(), new Robot()]
    busy.evaluate('ARA')
    expect(busy.coordinates).toEqual([1, 1])
    expect(idle.coordinates).toEqual([0, 0])
  })
})

describe('a refused placement changes nothing', () => {
  it('keeps the square and the bearing when place throws', () => {
    const robot = robotAt(1, 2, 'east')
    const misplace = () => robot.place({ x: 8, y: 9, direction: 'up' })
    expect(misplace).toThrow(InvalidInputError)
    expect(robot.coordinates).toEqual([1, 2])
    expect(robot.bearing).toBe('east')
  })
})

describe('a key that every object inherits is not a bearing', () => {
  it('throws for the direction "constructor"', () => {
    expect(() => robotAt(0, 0, 'constructor')).toThrow(InvalidInputError)
  })
})

describe('the array from coordinates is a copy', () => {
  it('leaves coordinates that were read earlier unchanged', () => {
    const robot = robotAt(1, 2, 'east')
    const before = robot.coordinates
    robot.evaluate('A')
    expect(before).toEqual([1, 2])
  })
})

describe('a coordinate of zero is never -0', () => {
  it('gives 0, and not -0, after a drive round a square', () => {
    const robot = robotAt(0, 0, 'north')
    robot.evaluate('ALALALAL')
    expect(robot.coordinates).toEqual([0, 0])
  })
})

describe('no parameter or property has the type any', () => {
  it('has no property of type any', () => {
    const robot = new Robot()
    expectTypeOf(robot.bearing).not.toBeAny()
    expectTypeOf(robot.coordinates).not.toBeAny()
    expectTypeOf(robot.coordinates[0]).not.toBeAny()
  })

  it('has no parameter of type any', () => {
    const robot = robotAt(0, 0, 'north')
    expectTypeOf(robot.place).parameter(0).not.toBeAny()
    expectTypeOf(robot.evaluate).parameter(0).not.toBeAny()
  })
})

describe('a wrong use does not compile', () => {
  it('does not compile a comparison with a misspelt bearing', () => {
    // @ts-expect-error 'North' is not one of the four bearings
    void (new Robot().bearing === 'North')
  })

  it('does not compile an assignment to the bearing', () => {
    // @ts-expect-error only the robot may change its bearing
    void (() => (new Robot().bearing = 'east'))
  })

  it('does not compile an assignment to a coordinate', () => {
    // @ts-expect-error the coordinates are only for reading
    void (() => (new Robot().coordinates[0] = 5))
  })
})
