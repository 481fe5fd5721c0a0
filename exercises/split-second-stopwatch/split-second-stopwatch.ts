export class SplitSecondStopwatch {
  get state(): string {
    throw new Error('Write state')
  }

  get currentLap(): string {
    throw new Error('Write currentLap')
  }

  get previousLaps(): string[] {
    throw new Error('Write previousLaps')
  }

  get total(): string {
    throw new Error('Write total')
  }

  start(): void {
    throw new Error('Write start')
  }

  stop(): void {
    throw new Error('Write stop')
  }

  lap(): void {
    throw new Error('Write lap')
  }

  reset(): void {
    throw new Error('Write reset')
  }

  advanceTime(duration: string): void {
    throw new Error('Write advanceTime')
  }
}
