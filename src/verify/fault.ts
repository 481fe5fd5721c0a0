import { UserError } from '../base/errors'

/** Something that keeps an exercise from being finished. */
export interface Fault {
  readonly check:
    | 'metadata'
    | 'files'
    | 'stub'
    | 'spec'
    | 'references'
    | 'mistakes'
    | 'parts'
    | 'probe'
    | 'designs'
    | 'challenges'
    | 'prose'
    | 'mutants'
  /** From the exercise's folder, with `:line` if it is known. */
  readonly file: string
  readonly message: string
}

/** `faultsIn('stub')(file, message)` makes a fault of that check. */
export function faultsIn(check: Fault['check']): (file: string, message: string) => Fault {
  return (file, message) => ({ check, file, message })
}

/** A file that cannot be read is a fault of the exercise, and the other checks go on. */
export async function attempt(
  check: Fault['check'],
  file: string,
  run: () => Fault[] | Promise<Fault[]>,
): Promise<Fault[]> {
  try {
    return await run()
  } catch (error) {
    if (error instanceof UserError) return [faultsIn(check)(file, error.message)]
    throw error
  }
}

export const PROSE_FILES: readonly string[] = [
  'README.md',
  'hints.md',
  'mentoring.md',
  'iterations/README.md',
]
