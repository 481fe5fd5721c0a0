// Known flaw: it passes each event as an argument of `push`, so an array of
// 200,000 events overflows the stack.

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

export type ParcelEvent =
  | { kind: 'posted'; grams: number }
  | { kind: 'scanned'; depot: string }
  | { kind: 'delivered'; signedBy: string | null }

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

export function isParcelEvent(value: unknown): value is ParcelEvent {
  if (typeof value !== 'object' || value === null) return false
  // Not known to be true yet, but it lets us name the fields to check.
  const event = value as ParcelEvent
  switch (event.kind) {
    case 'posted':
      return typeof event.grams === 'number'
    case 'scanned':
      return typeof event.depot === 'string'
    case 'delivered':
      return typeof event.signedBy === 'string' || event.signedBy === null
    default:
      return false
  }
}

export function readEvents(feed: unknown): ParcelEvent[] {
  if (isParcelEvent(feed)) return [feed]
  const events: ParcelEvent[] = []
  if (Array.isArray(feed)) {
    for (const item of feed) events.push(...readEvents(item))
  }
  return events
}
