// Known flaw: `previousLaps` returns the array that the stopwatch keeps, and
// `total` gets slower with every lap.

const SECONDS_PER_MINUTE = 60
const SECONDS_PER_HOUR = 60 * SECONDS_PER_MINUTE

function parse(duration: string): number {
  const [hours, minutes, seconds] = duration.split(':').map(Number)
  return hours * SECONDS_PER_HOUR + minutes * SECONDS_PER_MINUTE + seconds
}

function format(seconds: number): string {
  const parts = [
    Math.floor(seconds / SECONDS_PER_HOUR),
    Math.floor((seconds % SECONDS_PER_HOUR) / SECONDS_PER_MINUTE),
    seconds % SECONDS_PER_MINUTE,
  ]
  return parts.map((part) => String(part).padStart(2, '0')).join(':')
}

export class SplitSecondStopwatch {
  private mode = 'ready'
  private lapSeconds = 0
  /** Kept as text, ready to be shown. */
  private laps: string[] = []

  get state(): string {
    return this.mode
  }

  get currentLap(): string {
    return format(this.lapSeconds)
  }

  get previousLaps(): string[] {
    return this.laps
  }

  get total(): string {
    let seconds = this.lapSeconds
    for (const lap of this.laps) seconds += parse(lap)
    return format(seconds)
  }

  start(): void {
    if (this.mode === 'running') {
      throw new Error('cannot start an already running stopwatch')
    }
    this.mode = 'running'
  }

  stop(): void {
    if (this.mode !== 'running') {
      throw new Error('cannot stop a stopwatch that is not running')
    }
    this.mode = 'stopped'
  }

  lap(): void {
    if (this.mode !== 'running') {
      throw new Error('cannot lap a stopwatch that is not running')
    }
    this.laps.push(this.currentLap)
    this.lapSeconds = 0
  }

  reset(): void {
    if (this.mode !== 'stopped') {
      throw new Error('cannot reset a stopwatch that is not stopped')
    }
    this.mode = 'ready'
    this.lapSeconds = 0
    this.laps = []
  }

  advanceTime(duration: string): void {
    if (this.mode === 'running') this.lapSeconds += parse(duration)
  }
}
