// Known flaw: `plus` and `minus` change the clock that they are called on.

const HOURS_PER_DAY = 24
const MINUTES_PER_HOUR = 60

/** Rounds down, so that -10 minutes are -1 hour and 50 minutes. */
function floorDivMod(
  dividend: number,
  divisor: number,
): [quotient: number, remainder: number] {
  const quotient = Math.floor(dividend / divisor)
  return [quotient, dividend - quotient * divisor]
}

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`
}

export class Clock {
  private hours: number
  private minutes: number

  constructor(hour: number, minute = 0) {
    const [carry, minutes] = floorDivMod(minute, MINUTES_PER_HOUR)
    const [, hours] = floorDivMod(hour + carry, HOURS_PER_DAY)
    this.hours = hours
    this.minutes = minutes
  }

  toString(): string {
    return `${twoDigits(this.hours)}:${twoDigits(this.minutes)}`
  }

  plus(minutes: number): Clock {
    const [carry, rest] = floorDivMod(this.minutes + minutes, MINUTES_PER_HOUR)
    const [, hours] = floorDivMod(this.hours + carry, HOURS_PER_DAY)
    this.hours = hours
    this.minutes = rest
    return new Clock(this.hours, this.minutes)
  }

  minus(minutes: number): Clock {
    return this.plus(-minutes)
  }

  equals(other: Clock): boolean {
    return this.hours === other.hours && this.minutes === other.minutes
  }
}
