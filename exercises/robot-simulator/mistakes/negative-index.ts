// A left turn from north gives index -1, because `%` keeps the sign.

// Diagnosis: It looks as if a left turn from north makes the bearing
// `undefined`. If you use an index, check whether it goes below 0: `-1 % 4` is
// `-1`, not 3.

const BEARINGS = ['north', 'east', 'south', 'west']

export class InvalidInputError extends Error {}

export class Robot {
  private index = 0
  private x = 0
  private y = 0

  get bearing(): string {
    return BEARINGS[this.index]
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
    if (!BEARINGS.includes(direction)) throw new InvalidInputError(direction)
    this.index = BEARINGS.indexOf(direction)
    this.x = x
    this.y = y
  }

  evaluate(route: string): void {
    for (const letter of route) {
      if (letter === 'L') this.index = (this.index - 1) % BEARINGS.length
      else if (letter === 'R') this.index = (this.index + 1) % BEARINGS.length
      else if (this.bearing === 'north') this.y += 1
      else if (this.bearing === 'east') this.x += 1
      else if (this.bearing === 'south') this.y -= 1
      else this.x -= 1
    }
  }
}
