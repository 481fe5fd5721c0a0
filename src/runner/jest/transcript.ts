import type { Notice } from '../../base/notice'
import type { Failure, JestEvent, PlannedTest } from './events'

export interface TestRecord extends PlannedTest {
  state: 'waiting' | 'running' | 'finished'
  failure?: Failure
  output: string
}

/** All that is known of a run, put together from the worker's events. */
export class Transcript {
  readonly tests: TestRecord[] = []
  readonly loadErrors: { readonly file: string; readonly failure: Failure }[] = []
  readonly notices: Notice[] = []
  /** Printed outside any test. */
  output = ''
  isStuck = false
  /** When the test that is running last made an assertion, if it has run for long. */
  progressAt: number | undefined
  private file = ''
  private plan: TestRecord[] = []

  /** More than one, if they are concurrent. */
  get running(): TestRecord[] {
    return this.plan.filter((test) => test.state === 'running')
  }

  record(event: JestEvent): void {
    switch (event.kind) {
      case 'loading':
        this.file = event.file
        break
      case 'planned':
        this.plan = event.tests.map((test) => ({ ...test, state: 'waiting', output: '' }))
        this.tests.push(...this.plan)
        break
      case 'started':
        Object.assign(this.plan[event.index] ?? {}, { state: 'running' })
        this.progressAt = undefined
        break
      case 'finished':
        Object.assign(this.plan[event.index] ?? {}, { state: 'finished', failure: event.failure })
        break
      case 'printed':
        this.printerOf(event.index).output += event.text
        break
      case 'progress':
        this.progressAt = event.at
        break
      case 'stuck':
        this.isStuck = true
        break
      case 'load-error':
        this.loadErrors.push({ file: this.file, failure: event.failure })
        break
      case 'notice':
        if (!this.notices.some(({ message }) => message === event.notice.message))
          this.notices.push(event.notice)
    }
  }

  private printerOf(index: number | undefined): { output: string } {
    const [only, another] = this.running
    return (another === undefined ? only : this.plan[index ?? -1]) ?? this
  }
}
