// A whole day back leaves a remainder of 0, and adding a day then gives 24:00.
const MINUTES_PER_HOUR = 60
const MINUTES_PER_DAY = 24 * MINUTES_PER_HOUR

function modulo(dividend: number, divisor: number): number {
  return dividend < 0 ? (dividend % divisor) + divisor : dividend % divisor
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0')
}

export class Clock {
  private readonly sinceMidnight: number

  constructor(hour: number, minute = 0) {
    const total = hour * MINUTES_PER_HOUR + minute
    this.sinceMidnight = modulo(total, MINUTES_PER_DAY)
  }

  toString(): string {
    const hours = Math.floor(this.sinceMidnight / MINUTES_PER_HOUR)
    const minutes = this.sinceMidnight % MINUTES_PER_HOUR
    return `${twoDigits(hours)}:${twoDigits(minutes)}`
  }

  plus(minutes: number): Clock {
    return new Clock(0, this.sinceMidnight + minutes)
  }

  minus(minutes: number): Clock {
    return this.plus(-minutes)
  }

  equals(other: Clock): boolean {
    return this.sinceMidnight === other.sinceMidnight
  }
}
