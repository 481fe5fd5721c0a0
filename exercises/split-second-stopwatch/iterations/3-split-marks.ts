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

/** One clock that only goes forward, and what it read as each lap ended. */
interface Timing {
  elapsed: number
  readonly splits: number[]
}

/** A ready stopwatch has no times, so a reset has none to clear. */
type Phase =
  | { readonly state: 'ready' }
  | { readonly state: 'running' | 'stopped'; readonly timing: Timing }

export class SplitSecondStopwatch {
  private phase: Phase = { state: 'ready' }

  get state(): Phase['state'] {
    return this.phase.state
  }

  get currentLap(): string {
    const { elapsed, splits } = this.timing()
    return format(elapsed - (splits.at(-1) ?? 0))
  }

  get previousLaps(): readonly string[] {
    const { splits } = this.timing()
    return splits.map((end, lap) => {
      const start = lap === 0 ? 0 : splits[lap - 1]
      return format(end - start)
    })
  }

  get total(): string {
    return format(this.timing().elapsed)
  }

  start(): void {
    if (this.phase.state === 'running') {
      throw new Error('cannot start an already running stopwatch')
    }
    this.phase = { state: 'running', timing: this.timing() }
  }

  stop(): void {
    if (this.phase.state !== 'running') {
      throw new Error('cannot stop a stopwatch that is not running')
    }
    this.phase = { state: 'stopped', timing: this.phase.timing }
  }

  lap(): void {
    if (this.phase.state !== 'running') {
      throw new Error('cannot lap a stopwatch that is not running')
    }
    const { elapsed, splits } = this.phase.timing
    splits.push(elapsed)
  }

  reset(): void {
    if (this.phase.state !== 'stopped') {
      throw new Error('cannot reset a stopwatch that is not stopped')
    }
    this.phase = { state: 'ready' }
  }

  advanceTime(duration: string): void {
    if (this.phase.state !== 'running') return
    this.phase.timing.elapsed += parse(duration)
  }

  private timing(): Timing {
    return this.phase.state === 'ready'
      ? { elapsed: 0, splits: [] }
      : this.phase.timing
  }
}
