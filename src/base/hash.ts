/** A short name for any JSON value: the same value always gets the same one. */
export function fingerprint(value: unknown): string {
  // Loaded here, since `reprise list` hashes nothing and should not wait for it.
  const { createHash } = process.getBuiltinModule('node:crypto')
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 24)
}

/** Enough to tell a few files in one folder apart. */
export const shortHash = (value: unknown): string => fingerprint(value).slice(0, 8)
