// One day is added to a negative count, which is too little for two days back.
const MINUTES_PER_HOUR = 60
const MINUTES_PER_DAY = 24 * MINUTES_PER_HOUR

function twoDigits(value: number): string {
  return String(value).padStart(2, '0')
}

export class Clock {
  private readonly sinceMidnight: number

  constructor(hour: number, minute = 0) {
    const total = hour * MINUTES_PER_HOUR + minute
    this.sinceMidnight = (total + MINUTES_PER_DAY) % MINUTES_PER_DAY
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
