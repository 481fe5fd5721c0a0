const ISO_DATE_LENGTH = 'YYYY-MM-DD'.length

export function describeDue(due: number | string | Date | null): string {
  if (due === null) return 'No date yet'
  if (typeof due === 'string') return due
  if (due instanceof Date) {
    return `Due on ${due.toISOString().slice(0, ISO_DATE_LENGTH)}`
  }
  if (due === 0) return 'Due today'
  return due === 1 ? 'Due tomorrow' : `Due in ${due} days`
}

/** Read-only, so that an event stays as it was when it was checked. */
export type ParcelEvent =
  | { readonly kind: 'posted'; readonly grams: number }
  | { readonly kind: 'scanned'; readonly depot: string }
  | { readonly kind: 'delivered'; readonly signedBy: string | null }

export function describeEvent(event: ParcelEvent): string {
  switch (event.kind) {
    case 'posted':
      return `Posted, ${event.grams} g`
    case 'scanned':
      return `Scanned at ${event.depot}`
    case 'delivered':
      return event.signedBy === null
        ? 'Delivered, not signed for'
        : `Delivered, signed by ${event.signedBy}`
  }
}

/** With no cast, a `return` will not compile if its check is left out. */
function parseEvent(value: unknown): ParcelEvent | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if (!('kind' in value)) return undefined
  const { kind } = value

  if (kind === 'posted' && 'grams' in value) {
    const { grams } = value
    if (typeof grams === 'number') return { kind, grams }
  }
  if (kind === 'scanned' && 'depot' in value) {
    const { depot } = value
    if (typeof depot === 'string') return { kind, depot }
  }
  if (kind === 'delivered' && 'signedBy' in value) {
    const { signedBy } = value
    if (typeof signedBy === 'string' || signedBy === null) {
      return { kind, signedBy }
    }
  }
  return undefined
}

export function isParcelEvent(value: unknown): value is ParcelEvent {
  return parseEvent(value) !== undefined
}

export function readEvents(feed: unknown): ParcelEvent[] {
  if (Array.isArray(feed)) return feed.flatMap(readEvents)
  const event = parseEvent(feed)
  return event === undefined ? [] : [event]
}
