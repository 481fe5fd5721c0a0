import { shownPath } from '../base/files'
import { cut } from '../base/words'
import type { Position } from './jest/events'
import { type Job, type LocatedCode, realPathOf, type Spec } from './job'
import type { CodeFrame, TestResult } from './verdict'

const LINES_AROUND = 2
const MAX_LINE_LENGTH = 300

/** Turns positions in a job back into positions in the user's real files. */
export class Locator {
  constructor(
    readonly job: Job,
    private readonly spec: Spec,
    private readonly code: LocatedCode,
  ) {}

  pathOf(name: string): string {
    return shownPath(realPathOf(name, this.spec, this.code))
  }

  frameAt({ file, line, column }: Position): CodeFrame {
    const firstLine = Math.max(1, line - LINES_AROUND)
    const lines = (this.job.files[file] ?? '')
      .replace(/\n$/, '')
      .split('\n', line + LINES_AROUND)
      .slice(firstLine - 1)
      .map((text) => cut(text, MAX_LINE_LENGTH))
    return { file: this.pathOf(file), line, column, firstLine, lines }
  }

  /** The learner's line comes first, because that is the one to change. */
  framesOf(stack: readonly Position[]): Pick<TestResult, 'frame' | 'specFrame'> {
    const { candidateFiles, ownTests, files } = this.job
    const known = stack.filter(({ file }) => Object.hasOwn(files, file))
    const isSolution = ({ file }: Position): boolean =>
      candidateFiles.includes(file) && !ownTests.includes(file)
    const [frame, specFrame] = [
      known.find(isSolution),
      known.find((position) => !isSolution(position)),
    ]
      .filter((position) => position !== undefined)
      .map((position) => this.frameAt(position))
    return { frame, specFrame }
  }
}
