// reset clears the laps but not the total, which has a field of its own.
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

export type State = 'ready' | 'running' | 'stopped'
type Button = 'start' | 'stop' | 'lap' | 'reset'

const TRANSITIONS: Record<State, Partial<Record<Button, State>>> = {
  ready: { start: 'running' },
  running: { stop: 'stopped', lap: 'running' },
  stopped: { start: 'running', reset: 'ready' },
}

const REFUSALS: Record<Button, string> = {
  start: 'cannot start an already running stopwatch',
  stop: 'cannot stop a stopwatch that is not running',
  lap: 'cannot lap a stopwatch that is not running',
  reset: 'cannot reset a stopwatch that is not stopped',
}

export class SplitSecondStopwatch {
  private current: State = 'ready'
  private lapTime = 0
  private totalTime = 0
  private lapTimes: number[] = []

  get state(): State {
    return this.current
  }

  get currentLap(): string {
    return format(this.lapTime)
  }

  get previousLaps(): string[] {
    return this.lapTimes.map(format)
  }

  get total(): string {
    return format(this.totalTime)
  }

  start(): void {
    this.press('start')
  }

  stop(): void {
    this.press('stop')
  }

  lap(): void {
    this.press('lap')
    this.lapTimes.push(this.lapTime)
    this.lapTime = 0
  }

  reset(): void {
    this.press('reset')
    this.lapTime = 0
    this.lapTimes = []
  }

  advanceTime(duration: string): void {
    if (this.current !== 'running') return
    const seconds = parse(duration)
    this.lapTime += seconds
    this.totalTime += seconds
  }

  private press(button: Button): void {
    const next = TRANSITIONS[this.current][button]
    if (next === undefined) throw new Error(REFUSALS[button])
    this.current = next
  }
}
