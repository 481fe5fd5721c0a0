export class Clock {
  private hours: number
  private minutes: number

  constructor(hour: number, minute = 0) {
    this.hours = (hour + Math.floor(minute / 60)) % 24
    this.minutes = minute % 60
  }

  toString(): string {
    const hours = this.hours < 10 ? '0' + this.hours : this.hours
    const minutes = this.minutes < 10 ? '0' + this.minutes : this.minutes
    return `${hours}:${minutes}`
  }

  plus(minutes: number): Clock {
    this.hours = (this.hours + Math.floor((this.minutes + minutes) / 60)) % 24
    this.minutes = (this.minutes + minutes) % 60
    return this
  }

  minus(minutes: number): Clock {
    return this.plus(-minutes)
  }

  equals(other: Clock): boolean {
    return this.hours === other.hours && this.minutes === other.minutes
  }
}
