// In a file of their own, because the page needs them and cannot load what iteration.ts does.

/** The workspace's owner. */
export const ME = 'me'
/** The author of the written example that ships with Reprise. */
export const EXAMPLE = 'example'
