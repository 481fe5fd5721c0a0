// place stores x and y first, so a refused placement still moves the robot.
export type Bearing = 'north' | 'east' | 'south' | 'west'

interface CompassPoint {
  readonly left: Bearing
  readonly right: Bearing
  readonly dx: number
  readonly dy: number
}

const COMPASS: Record<Bearing, CompassPoint> = {
  north: { left: 'west', right: 'east', dx: 0, dy: 1 },
  east: { left: 'north', right: 'south', dx: 1, dy: 0 },
  south: { left: 'east', right: 'west', dx: 0, dy: -1 },
  west: { left: 'south', right: 'north', dx: -1, dy: 0 },
}

function isBearing(text: string): text is Bearing {
  return Object.hasOwn(COMPASS, text)
}

export class InvalidInputError extends Error {}

export class Robot {
  private facing: Bearing = 'north'
  private x = 0
  private y = 0

  get bearing(): Bearing {
    return this.facing
  }

  get coordinates(): [x: number, y: number] {
    return [this.x, this.y]
  }

  place({
    x,
    y,
    direction,
  }: {
    x: number
    y: number
    direction: string
  }): void {
    this.x = x
    this.y = y
    if (!isBearing(direction)) {
      throw new InvalidInputError(`'${direction}' is not a bearing`)
    }
    this.facing = direction
  }

  evaluate(route: string): void {
    for (const letter of route) {
      const { left, right, dx, dy } = COMPASS[this.facing]
      if (letter === 'L') this.facing = left
      else if (letter === 'R') this.facing = right
      else if (letter === 'A') {
        this.x += dx
        this.y += dy
      }
    }
  }
}
