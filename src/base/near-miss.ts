import { distance } from 'fastest-levenshtein'

/** The known name that the user most likely meant, if any is close. */
export function nearMiss(typed: string, known: readonly string[]): string | undefined {
  const wanted = typed.toLowerCase()
  const [nearest] = known
    .map((name) => ({ name, edits: distance(wanted, name.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)
  if (nearest !== undefined && nearest.edits <= Math.max(2, wanted.length / 3)) return nearest.name
  return wanted.length > 2 ? known.find((name) => name.toLowerCase().includes(wanted)) : undefined
}
