// Parts of schemas whose complaints tell an author what to write.
import * as v from 'valibot'

/** An object with these keys and no others, whose complaints say which keys there are. */
export function fields<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  const keys = Object.keys(entries).join(', ')
  return v.strictObject(entries, ({ expected }) => {
    if (expected === 'Object') return `write an object, whose keys may be ${keys}`
    return expected === 'never' ? `there is no such key. Use ${keys}` : 'this is missing'
  })
}

export const textSchema = v.pipe(v.string('write a string'), v.nonEmpty('write something here'))

/** One sentence for each issue, starting with where it is. */
export function problemsAt(place: string, issues: readonly v.BaseIssue<unknown>[]): string[] {
  return issues.map((issue) => {
    const where = [place, v.getDotPath(issue)].filter(Boolean).join('.')
    return `${where}: ${issue.message.replace(/[^.?]$/, '$&.')}`
  })
}
