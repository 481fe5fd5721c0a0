import { distFile } from '../../base/installation'
import type { Job } from '../job'
import { Child, type Ending, LARGE_PROGRAM_FLAGS } from '../process/worker-process'
import type { Condition, JestEvent, JestRequest } from './events'
import { Transcript } from './transcript'

type JestChild = Child<JestRequest, JestEvent, Condition>

export interface TestRun {
  readonly transcript: Transcript
  readonly ending: Ending<Condition>
}

/** One test may take the time limit, and a whole run this many times as long. */
export const LIMITS_PER_RUN = 3
/** A run that takes this long may never end, so its successor starts. */
const SUSPICIOUS_MS = 1000

const WARM_UP: Job = {
  dialect: 'track',
  solution: 'none.ts',
  files: { 'warm.spec.ts': "import 'fast-check'\nit('runs', () => expect(1 as number).toBe(1))" },
  testFiles: ['warm.spec.ts'],
  ownTests: [],
  candidateFiles: [],
}

/** Jest, kept warm in a process of its own, which is replaced when it hangs or has grown. */
export class JestRunner {
  private child: JestChild | undefined
  private isWorn = false
  private successor: { readonly child: JestChild; isReady: boolean } | undefined
  private inProgress = { isSuspicious: false, isAbandoned: false }

  /** With `keepsSuccessor`, a replacement starts before it is needed, so nobody waits for one. */
  constructor(
    private readonly confined: boolean,
    private readonly keepsSuccessor: boolean,
  ) {}

  async run(job: Job, limitMs: number): Promise<TestRun> {
    const child = this.bestChild()
    const transcript = new Transcript()
    let runEndsAt: number | undefined
    let suspicion: NodeJS.Timeout | undefined
    this.inProgress = { isSuspicious: false, isAbandoned: false }

    const ending = await child.request(job, (event, setLimit) => {
      transcript.record(event)
      if (event.kind !== 'evaluating' && event.kind !== 'started') return
      runEndsAt ??= Date.now() + limitMs * LIMITS_PER_RUN
      setLimit(Math.min(limitMs, runEndsAt - Date.now()))
      suspicion ??= setTimeout(() => this.suspect(), SUSPICIOUS_MS)
    })
    clearTimeout(suspicion)

    const condition = ending.kind === 'done' ? ending.result : 'tainted'
    this.isWorn = condition === 'worn'
    if (condition === 'tainted' || (this.isWorn && !this.keepsSuccessor)) child.stop()
    if (condition !== 'fresh' && ending.kind !== 'stopped') this.prepareSuccessor()
    return { transcript, ending }
  }

  /** A young run is left to finish, which is quicker than starting another process. */
  abandon(): void {
    this.inProgress.isAbandoned = true
    if (this.inProgress.isSuspicious && this.child?.isBusy) this.child.stop()
  }

  close(): void {
    this.child?.retire()
    this.successor?.child.stop()
  }

  private suspect(): void {
    this.inProgress.isSuspicious = true
    this.prepareSuccessor()
    if (this.inProgress.isAbandoned) this.abandon()
  }

  private bestChild(): JestChild {
    if (this.successor && (!this.child?.isAlive || (this.isWorn && this.successor.isReady))) {
      this.child?.stop()
      this.child = this.successor.child
      this.successor = undefined
    }
    if (!this.child?.isAlive) this.child = this.start()
    return this.child
  }

  private prepareSuccessor(): void {
    if (!this.keepsSuccessor || this.successor !== undefined) return
    const successor = (this.successor = { child: this.start(), isReady: false as boolean })
    void successor.child.request(WARM_UP).then(() => (successor.isReady = true))
  }

  private start(): JestChild {
    return new Child(distFile('runner', 'jest', 'worker.js'), {
      confined: this.confined,
      nodeFlags: LARGE_PROGRAM_FLAGS,
    })
  }
}
