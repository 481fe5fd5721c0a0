export type Bearing = 'north' | 'east' | 'south' | 'west'

type Vector = readonly [x: number, y: number]

const add = ([x, y]: Vector, [dx, dy]: Vector): Vector => [x + dx, y + dy]
const turnLeft = ([dx, dy]: Vector): Vector => [-dy, dx]
const turnRight = ([dx, dy]: Vector): Vector => [dy, -dx]

/** The names matter only on the way in and on the way out. */
const HEADINGS = new Map<string, Vector>([
  ['north', [0, 1]],
  ['east', [1, 0]],
  ['south', [0, -1]],
  ['west', [-1, 0]],
])

function bearingOf([dx, dy]: Vector): Bearing {
  // A turn can make -0. It equals 0 here, and vanishes when it is added to 0.
  if (dx === 0) return dy > 0 ? 'north' : 'south'
  return dx > 0 ? 'east' : 'west'
}

export class InvalidInputError extends Error {}

export class Robot {
  private position: Vector = [0, 0]
  /** The step that advancing would take. */
  private heading: Vector = [0, 1]

  get bearing(): Bearing {
    return bearingOf(this.heading)
  }

  get coordinates(): Vector {
    // `readonly` is gone at run time, so the caller still gets a copy.
    return [...this.position]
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
    const heading = HEADINGS.get(direction)
    if (heading === undefined) {
      throw new InvalidInputError(`'${direction}' is not a bearing`)
    }
    this.position = [x, y]
    this.heading = heading
  }

  evaluate(route: string): void {
    for (const letter of route) {
      if (letter === 'L') this.heading = turnLeft(this.heading)
      else if (letter === 'R') this.heading = turnRight(this.heading)
      else if (letter === 'A') this.position = add(this.position, this.heading)
    }
  }
}
