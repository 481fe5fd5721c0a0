import { adviseOnce } from '../../advice/adviser'
import { warnOfEncodings } from '../../workspace/assignment'
import { resolveCandidate } from '../../workspace/candidates'
import { chooseWithCandidates } from '../choose-assignment'
import { type JsonOption, report } from '../output'

interface Options extends JsonOption {
  readonly all?: boolean
}

/** Anyone's code may be analyzed without asking, because it is only read. */
export async function run(
  first: string | undefined,
  second: string | undefined,
  options: Options,
): Promise<void> {
  const { assignment, names } = await chooseWithCandidates([first, second])
  const entry = resolveCandidate(assignment, names[0])
  warnOfEncodings(entry)
  const { candidate } = entry
  const [remarks, { adviceView }] = await Promise.all([
    adviseOnce(candidate, assignment.exercise),
    import('../../terminal/views/advice'),
  ])
  const { folder } = candidate
  report(options, { remarks }, (width) =>
    adviceView(remarks, { width, all: options.all, folder, more: '`--all`' }),
  )
}
