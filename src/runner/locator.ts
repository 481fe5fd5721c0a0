import { shownPath } from '../base/files'
import { cut } from '../base/words'
import type { Position } from './jest/events'
import { type Job, type LocatedCode, realPathOf, type Spec } from './job'
import type { CodeFrame, TestResult } from './verdict'

const LINES_AROUND = 2
const MAX_LINE_LENGTH = 300

export function frameIn(text: string, { file, line, column }: Position): CodeFrame {
  const firstLine = Math.max(1, line - LINES_AROUND)
  const lines = text
    .replace(/\n$/, '')
    .split('\n', line + LINES_AROUND)
    .slice(firstLine - 1)
    .map((each) => cut(each, MAX_LINE_LENGTH))
  return { file, line, column, firstLine, lines }
}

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

  frameAt(position: Position): CodeFrame {
    const { file } = position
    return frameIn(this.job.files[file] ?? '', { ...position, file: this.pathOf(file) })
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
