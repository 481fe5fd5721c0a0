export class Clock {
  constructor(hour: number, minute = 0) {
    throw new Error('Write the constructor')
  }

  toString(): string {
    throw new Error('Write toString')
  }

  plus(minutes: number): Clock {
    throw new Error('Write plus')
  }

  minus(minutes: number): Clock {
    throw new Error('Write minus')
  }

  equals(other: Clock): boolean {
    throw new Error('Write equals')
  }
}
