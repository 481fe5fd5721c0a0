// Known flaw: `coordinates` returns the array that the robot keeps, so a caller
// can move the robot by changing it.

const BEARINGS = ['north', 'east', 'south', 'west']

export class InvalidInputError extends Error {}

export class Robot {
  private facing = 'north'
  private position: [x: number, y: number] = [0, 0]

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

  /** Three right turns make a left turn, and save writing a third switch. */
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
