// Known flaw: `plus` and `minus` change the clock that they are called on.

const HOURS_PER_DAY = 24
const MINUTES_PER_HOUR = 60

/** Unlike `%`, never negative. Rust calls this `rem_euclid`. */
function euclideanRemainder(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0')
}

export class Clock {
  private hours = 0
  private minutes = 0

  constructor(hour: number, minute = 0) {
    this.setTo(hour, minute)
  }

  toString(): string {
    return `${twoDigits(this.hours)}:${twoDigits(this.minutes)}`
  }

  plus(minutes: number): Clock {
    this.setTo(this.hours, this.minutes + minutes)
    return this
  }

  minus(minutes: number): Clock {
    return this.plus(-minutes)
  }

  equals(other: Clock): boolean {
    return this.hours === other.hours && this.minutes === other.minutes
  }

  /** Every change goes through here, so the fields are always in range. */
  private setTo(hour: number, minute: number): void {
    const carry = Math.floor(minute / MINUTES_PER_HOUR)
    this.hours = euclideanRemainder(hour + carry, HOURS_PER_DAY)
    this.minutes = euclideanRemainder(minute, MINUTES_PER_HOUR)
  }
}
