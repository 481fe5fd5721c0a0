/** Something that keeps an exercise from being finished. */
export interface Fault {
  readonly check:
    'metadata' | 'files' | 'stub' | 'spec' | 'references' | 'mistakes' | 'probe' | 'prose'
  /** From the exercise's folder, with `:line` if it is known. */
  readonly file: string
  readonly message: string
}

/** `faultsIn('stub')(file, message)` makes a fault of that check. */
export function faultsIn(check: Fault['check']): (file: string, message: string) => Fault {
  return (file, message) => ({ check, file, message })
}

export const PROSE_FILES: readonly string[] = [
  'README.md',
  'hints.md',
  'mentoring.md',
  'iterations/README.md',
]
