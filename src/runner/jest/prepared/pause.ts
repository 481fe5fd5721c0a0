// Where a prepared sandbox waits for its job: Jest and the libraries are loaded, and nothing else.

let nextFile: Promise<string | undefined> | undefined

/** Makes the next sandbox wait. Returns the way to let it go on, with a test file or with none. */
export function pauseNextSandbox(): (file: string | undefined) => void {
  let resume: (file: string | undefined) => void = () => {}
  nextFile = new Promise((resolve) => (resume = resolve))
  return resume
}

export async function pauseIfAsked(sandbox: object): Promise<void> {
  const asked = nextFile
  nextFile = undefined
  if (asked) Reflect.set(sandbox, Symbol.for('reprise.testFile'), await asked)
}
