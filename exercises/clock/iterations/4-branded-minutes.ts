const MINUTES_PER_HOUR = 60
const MINUTES_PER_DAY = 24 * MINUTES_PER_HOUR

declare const wrapped: unique symbol

/** From 0 to 1439. The brand exists only for the compiler. */
type MinuteOfDay = number & { readonly [wrapped]: true }

/** The only way to get a `MinuteOfDay`, and so the only cast. */
function wrap(minutes: number): MinuteOfDay {
  const remainder = minutes % MINUTES_PER_DAY
  return ((remainder + MINUTES_PER_DAY) % MINUTES_PER_DAY) as MinuteOfDay
}

function whole(name: string, value: number): number {
  if (!Number.isSafeInteger(value)) {
    throw new RangeError(`${name} must be a safe integer, not ${value}`)
  }
  return value
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0')
}

export class Clock {
  readonly #time: MinuteOfDay

  constructor(hour: number, minute = 0) {
    // Wrapping each part first keeps the product small enough to be exact.
    const fromHours = wrap(whole('hour', hour)) * MINUTES_PER_HOUR
    this.#time = wrap(fromHours + wrap(whole('minute', minute)))
  }

  /** Reads what `toString` and `toJSON` write. */
  static parse(text: string): Clock {
    const match = /^([01]\d|2[0-3]):([0-5]\d)$/.exec(text)
    if (match === null) {
      throw new RangeError(`'${text}' is not a time such as '08:03'`)
    }
    return new Clock(Number(match[1]), Number(match[2]))
  }

  /** Template strings call this too. */
  toString(): string {
    const hours = Math.floor(this.#time / MINUTES_PER_HOUR)
    return `${twoDigits(hours)}:${twoDigits(this.#time % MINUTES_PER_HOUR)}`
  }

  plus(minutes: number): Clock {
    return new Clock(0, this.#time + wrap(whole('minutes', minutes)))
  }

  minus(minutes: number): Clock {
    return this.plus(-minutes)
  }

  equals(other: Clock): boolean {
    return this.#time === other.#time
  }

  /** Without this, `JSON.stringify` sees no fields and writes `{}`. */
  toJSON(): string {
    return this.toString()
  }

  /** What `console.log` shows in Node.js. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Clock(${this.toString()})`
  }
}
