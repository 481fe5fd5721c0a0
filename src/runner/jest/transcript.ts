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
  private file = ''
  private plan: TestRecord[] = []

  get running(): TestRecord | undefined {
    return this.plan.find((test) => test.state === 'running')
  }

  record(event: JestEvent): void {
    const { running } = this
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
        break
      case 'finished':
        Object.assign(running ?? {}, { state: 'finished', failure: event.failure })
        break
      case 'printed':
        ;(running ?? this).output += event.text
        break
      case 'load-error':
        this.loadErrors.push({ file: this.file, failure: event.failure })
        break
      case 'notice':
        this.notices.push(event.notice)
    }
  }
}
