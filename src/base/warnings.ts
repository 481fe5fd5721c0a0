// For what is noticed deep inside any command, such as a file in an unknown encoding. The command
// goes on, and whoever owns the screen says it.
const given = new Set<string>()
let listener: (warning: string) => void = () => {}

/** Each warning is given once, however often its file is read. */
export function warn(...warnings: readonly (string | undefined)[]): void {
  for (const warning of warnings) {
    if (warning === undefined || given.has(warning)) continue
    given.add(warning)
    listener(warning)
  }
}

/** Takes the place of the listener before it, and first hears the warnings given so far. */
export function onWarning(next: (warning: string) => void): void {
  listener = next
  for (const warning of given) next(warning)
}
