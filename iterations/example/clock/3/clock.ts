const MINUTES_PER_HOUR = 60
const MINUTES_PER_DAY = 24 * MINUTES_PER_HOUR

export class Clock {
  private readonly time: number

  constructor(hour: number, minute = 0) {
    const remainder = (hour * MINUTES_PER_HOUR + minute) % MINUTES_PER_DAY
    this.time = (remainder + MINUTES_PER_DAY) % MINUTES_PER_DAY
  }

  toString(): string {
    const hours = Math.floor(this.time / MINUTES_PER_HOUR)
    const minutes = this.time % MINUTES_PER_HOUR
    return [hours, minutes].map((n) => String(n).padStart(2, '0')).join(':')
  }

  plus(minutes: number): Clock {
    return new Clock(0, this.time + minutes)
  }

  minus(minutes: number): Clock {
    return this.plus(-minutes)
  }

  equals(other: Clock): boolean {
    return this.time === other.time
  }
}
