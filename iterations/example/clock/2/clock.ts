export class Clock {
  private hours = 0
  private minutes = 0

  constructor(hour: number, minute = 0) {
    this.plus(hour * 60 + minute)
  }

  toString(): string {
    const hours = this.hours < 10 ? '0' + this.hours : this.hours
    const minutes = this.minutes < 10 ? '0' + this.minutes : this.minutes
    return `${hours}:${minutes}`
  }

  plus(minutes: number): Clock {
    let total = this.hours * 60 + this.minutes + minutes
    while (total < 0) total += 24 * 60
    this.hours = Math.floor(total / 60) % 24
    this.minutes = total % 60
    return this
  }

  minus(minutes: number): Clock {
    return this.plus(-minutes)
  }

  equals(other: Clock): boolean {
    return this.hours === other.hours && this.minutes === other.minutes
  }
}
