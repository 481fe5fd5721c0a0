import fc from 'fast-check'
import { InvalidInputError, Robot } from './robot-simulator'

fc.configureGlobal({ seed: 360, numRuns: 50 })

function robotAt(x: number, y: number, direction: string): Robot {
  const robot = new Robot()
  robot.place({ x, y, direction })
  return robot
}

/** A robot that was put on [0, 0], and has followed the route. */
function after(route: string, direction: string): Robot {
  const robot = robotAt(0, 0, direction)
  robot.evaluate(route)
  return robot
}

/** A coordinate of -0 counts as 0. */
const squareOf = ({ coordinates }: Robot) =>
  coordinates.map((value) => (value === 0 ? 0 : value))

describe('a new robot', () => {
  it('faces north', () => {
    expect(new Robot().bearing).toBe('north')
  })
})

describe('place', () => {
  it('puts the robot on the square', () => {
    expect(squareOf(robotAt(4, -9, 'north'))).toEqual([4, -9])
  })

  it('takes each of the four bearings', () => {
    expect(robotAt(0, 0, 'north').bearing).toBe('north')
    expect(robotAt(0, 0, 'east').bearing).toBe('east')
    expect(robotAt(0, 0, 'south').bearing).toBe('south')
    expect(robotAt(0, 0, 'west').bearing).toBe('west')
  })

  it('replaces an earlier placement', () => {
    const robot = robotAt(4, -9, 'west')
    robot.place({ x: 0, y: 0, direction: 'north' })
    expect(squareOf(robot)).toEqual([0, 0])
    expect(robot.bearing).toBe('north')
  })
})

describe('turning', () => {
  it('goes clockwise for R', () => {
    expect(after('R', 'north').bearing).toBe('east')
    expect(after('R', 'east').bearing).toBe('south')
    expect(after('R', 'south').bearing).toBe('west')
  })

  it('comes round from west to north', () => {
    expect(after('R', 'west').bearing).toBe('north')
  })

  it('goes anticlockwise for L', () => {
    expect(after('L', 'west').bearing).toBe('south')
    expect(after('L', 'south').bearing).toBe('east')
    expect(after('L', 'east').bearing).toBe('north')
  })

  it('comes round from north to west', () => {
    expect(after('L', 'north').bearing).toBe('west')
  })

  it('can spin more than once', () => {
    expect(after('LLLLLLLLL', 'north').bearing).toBe('west')
    expect(after('RRRRRRRRR', 'north').bearing).toBe('east')
  })

  it('stays on its square', () => {
    expect(squareOf(after('RLL', 'south'))).toEqual([0, 0])
  })
})

describe('advancing', () => {
  it('changes y to the north and south', () => {
    expect(squareOf(after('A', 'north'))).toEqual([0, 1])
    expect(squareOf(after('A', 'south'))).toEqual([0, -1])
  })

  it('changes x to the east and west', () => {
    expect(squareOf(after('A', 'east'))).toEqual([1, 0])
    expect(squareOf(after('A', 'west'))).toEqual([-1, 0])
  })

  it('keeps its bearing', () => {
    expect(after('AAA', 'west').bearing).toBe('west')
  })
})

describe('routes', () => {
  it('does nothing for an empty route', () => {
    expect(squareOf(after('', 'east'))).toEqual([0, 0])
    expect(after('', 'east').bearing).toBe('east')
  })

  it('follows the letters in order', () => {
    expect(squareOf(after('AAR', 'north'))).toEqual([0, 2])
    expect(squareOf(after('RAA', 'north'))).toEqual([2, 0])
  })

  it('starts from where the robot was placed', () => {
    const robot = robotAt(4, 1, 'west')
    robot.evaluate('AALA')
    expect(squareOf(robot)).toEqual([2, 0])
    expect(robot.bearing).toBe('south')
  })

  it('goes on from the route before', () => {
    const robot = after('AR', 'north')
    robot.evaluate('AA')
    expect(squareOf(robot)).toEqual([2, 1])
  })

  it('drives round a square and back to the start', () => {
    expect(squareOf(after('ALALALAL', 'north'))).toEqual([0, 0])
  })

  it('follows 200 letters', () => {
    expect(squareOf(after('ARAL'.repeat(50), 'south'))).toEqual([-50, -50])
  })

  it('moves only the robot that was told', () => {
    const busy = robotAt(0, 0, 'north')
    const idle = robotAt(0, 0, 'north')
    busy.evaluate('RA')
    expect(squareOf(idle)).toEqual([0, 0])
    expect(idle.bearing).toBe('north')
    expect(squareOf(busy)).toEqual([1, 0])
  })
})

describe('a direction that is no bearing', () => {
  it('is refused with an InvalidInputError', () => {
    expect(() => robotAt(0, 0, 'up')).toThrow(InvalidInputError)
    expect(InvalidInputError.prototype).toBeInstanceOf(Error)
  })

  it('is refused when it is empty', () => {
    expect(() => robotAt(0, 0, '')).toThrow(InvalidInputError)
  })

  it('is refused when it only looks like one', () => {
    expect(() => robotAt(0, 0, 'northeast')).toThrow(InvalidInputError)
    expect(() => robotAt(0, 0, 'nor')).toThrow(InvalidInputError)
  })
})

describe('any route', () => {
  const CLOCKWISE = ['north', 'east', 'south', 'west']
  const bearing = fc.constantFrom(...CLOCKWISE)
  const coordinate = fc.integer({ min: -1_000_000, max: 1_000_000 })
  const route = fc.string({
    unit: fc.constantFrom('A', 'L', 'R'),
    maxLength: 20,
  })

  // Counts the steps in each direction, where a solution would take them.
  function outcome(route: string, direction: string) {
    const count = (letter: string, end: number) =>
      route.slice(0, end).split(letter).length - 1
    const start = CLOCKWISE.indexOf(direction)
    const bearingAt = (end: number) =>
      CLOCKWISE[(start + count('R', end) + 3 * count('L', end)) % 4]
    const steps = (way: string) =>
      [...route].filter((letter, i) => letter === 'A' && bearingAt(i) === way)
        .length
    return {
      bearing: bearingAt(route.length),
      dx: steps('east') - steps('west'),
      dy: steps('north') - steps('south'),
    }
  }

  it('ends where its steps add up to', () => {
    fc.assert(
      fc.property(
        coordinate,
        coordinate,
        bearing,
        route,
        (x, y, direction, route) => {
          const robot = robotAt(x, y, direction)
          robot.evaluate(route)
          const { bearing, dx, dy } = outcome(route, direction)
          expect(robot.bearing).toBe(bearing)
          expect(squareOf(robot)).toEqual([x + dx, y + dy])
        },
      ),
    )
  })

  it('ends in the same place when it is sent in two parts', () => {
    fc.assert(
      fc.property(bearing, route, route, (direction, first, second) => {
        const robot = after(first, direction)
        robot.evaluate(second)
        const { bearing, dx, dy } = outcome(first + second, direction)
        expect(robot.bearing).toBe(bearing)
        expect(squareOf(robot)).toEqual([dx, dy])
      }),
    )
  })
})
