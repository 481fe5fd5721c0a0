import { adviseOnce } from '../../advice/adviser'
import { warnOfEncodings } from '../../evaluate/target'
import { resolveTarget } from '../../resolve/resolve'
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
  const { assignment, target } = resolveTarget([first, second])
  warnOfEncodings(target)
  const [advice, { adviceView }] = await Promise.all([
    adviseOnce(target.code, assignment.exercise),
    import('../../terminal/views/advice'),
  ])
  const { folder } = target.code
  report(options, { remarks: advice }, (width) =>
    adviceView(advice, { width, all: options.all, folder, more: '`--all`' }),
  )
}
