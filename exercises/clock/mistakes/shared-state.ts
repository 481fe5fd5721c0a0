// The time lives outside the class, so every clock shows the newest one's.

// Diagnosis: It looks as if all clocks share one time, so making a new clock
// changes the others. Check for a variable outside the class, or a `static`
// field.
let sinceMidnight = 0

export class Clock {
  constructor(hour: number, minute = 0) {
    sinceMidnight = (((hour * 60 + minute) % 1440) + 1440) % 1440
  }

  toString(): string {
    return [Math.floor(sinceMidnight / 60), sinceMidnight % 60]
      .map((part) => String(part).padStart(2, '0'))
      .join(':')
  }

  plus(minutes: number): Clock {
    return new Clock(0, sinceMidnight + minutes)
  }

  minus(minutes: number): Clock {
    return new Clock(0, sinceMidnight - minutes)
  }

  equals(other: Clock): boolean {
    return this.toString() === other.toString()
  }
}
