/** Clockwise, so a right turn leads to the next one. */
const BEARINGS = ['north', 'east', 'south', 'west'] as const

export type Bearing = (typeof BEARINGS)[number]

/** What advancing adds to x and y, in the same order as `BEARINGS`. */
const STEPS: readonly (readonly [dx: number, dy: number])[] = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
]

// Three right turns make a left turn. -1 would not work, as `-1 % 4` is -1.
const RIGHT = 1
const LEFT = 3

export class InvalidInputError extends Error {}

export class Robot {
  /** An index into `BEARINGS` and `STEPS`. */
  private facing = 0
  private x = 0
  private y = 0

  get bearing(): Bearing {
    return BEARINGS[this.facing]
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
    const index = BEARINGS.findIndex((bearing) => bearing === direction)
    if (index === -1) {
      throw new InvalidInputError(`'${direction}' is not a bearing`)
    }
    this.x = x
    this.y = y
    this.facing = index
  }

  evaluate(route: string): void {
    for (const letter of route) {
      if (letter === 'L') this.turn(LEFT)
      else if (letter === 'R') this.turn(RIGHT)
      else if (letter === 'A') this.advance()
    }
  }

  private turn(quarters: number): void {
    this.facing = (this.facing + quarters) % BEARINGS.length
  }

  private advance(): void {
    const [dx, dy] = STEPS[this.facing]
    this.x += dx
    this.y += dy
  }
}
