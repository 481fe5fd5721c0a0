// For what is noticed deep inside any command, such as a file in an unknown encoding. The command
// goes on, and whoever owns the screen says it.
import type { Notice } from './notice'

const given = new Map<string, Notice>()
let listener: (warning: Notice) => void = () => {}

/** Each warning is given once, however often its file is read. */
export function warn(...warnings: readonly (Notice | undefined)[]): void {
  for (const warning of warnings) {
    if (warning === undefined || given.has(warning.message)) continue
    given.set(warning.message, warning)
    listener(warning)
  }
}

/** For the start of a command. */
export function forgetWarnings(): void {
  given.clear()
}

/** Takes the place of the listener before it, and first hears the warnings given so far. */
export function onWarning(next: (warning: Notice) => void): void {
  listener = next
  for (const warning of given.values()) next(warning)
}
