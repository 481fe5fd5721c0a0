// Every new robot starts on the same array, and advancing changes it.
const BEARINGS = ['north', 'east', 'south', 'west']

const ORIGIN: [x: number, y: number] = [0, 0]

export class InvalidInputError extends Error {}

export class Robot {
  private facing = 'north'
  private position = ORIGIN

  get bearing(): string {
    return this.facing
  }

  get coordinates(): [x: number, y: number] {
    return this.position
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
    if (!BEARINGS.includes(direction)) {
      throw new InvalidInputError(`'${direction}' is not a bearing`)
    }
    this.position = [x, y]
    this.facing = direction
  }

  evaluate(route: string): void {
    for (const letter of route) {
      if (letter === 'L') this.turnLeft()
      else if (letter === 'R') this.turnRight()
      else if (letter === 'A') this.advance()
    }
  }

  private turnLeft(): void {
    this.turnRight()
    this.turnRight()
    this.turnRight()
  }

  private turnRight(): void {
    switch (this.facing) {
      case 'north':
        this.facing = 'east'
        break
      case 'east':
        this.facing = 'south'
        break
      case 'south':
        this.facing = 'west'
        break
      case 'west':
        this.facing = 'north'
        break
    }
  }

  private advance(): void {
    switch (this.facing) {
      case 'north':
        this.position[1] += 1
        break
      case 'east':
        this.position[0] += 1
        break
      case 'south':
        this.position[1] -= 1
        break
      case 'west':
        this.position[0] -= 1
        break
    }
  }
}
