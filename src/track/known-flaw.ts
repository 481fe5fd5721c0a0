import { readText } from '../base/source-text'
import { listed } from '../base/words'
import type { Reference } from './exercise'
import type { FindingId } from './metadata'

/** Each goes on from "It …" */
export const FINDING_PHRASES: Readonly<Record<FindingId, string>> = {
  'mutates-receiver': 'changes the object that a method is called on',
  'mutates-input': 'changes an argument',
  'leaks-state': 'lets a caller change its private data',
  'depends-on-time-zone': 'depends on the time zone',
  'breaks-on-large-input': 'goes wrong on large inputs',
  'slow-growth': 'gets slow on large inputs',
}

/** The comment at the top of a reference that starts with `// Known flaw:`. */
export function statedFlawOf({ file }: Reference): string | undefined {
  const comment = /^\/\/ Known flaw: (.*(?:\n\/\/ .*)*)/.exec(readText(file))?.[1]
  return comment?.replaceAll('\n//', '')
}

/** A sentence that goes on from "Known flaw:". Without the comment, it is made from the findings. */
export function knownFlawOf(reference: Reference): string | undefined {
  const phrases = reference.design?.findings.map((id) => FINDING_PHRASES[id]) ?? []
  return statedFlawOf(reference) ?? (phrases.length > 0 ? `it ${listed(phrases)}.` : undefined)
}
