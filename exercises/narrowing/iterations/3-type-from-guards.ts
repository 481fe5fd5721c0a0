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

/** `T` stands for whichever type the guard proves. */
type Guard<T> = (value: unknown) => value is T

/** The other way round: the type that a guard proves. */
type Proven<G> = G extends Guard<infer T> ? T : never

// The compiler works out for itself that these three are guards.
const isNumber = (value: unknown) => typeof value === 'number'
const isString = (value: unknown) => typeof value === 'string'
const isStringOrNull = (value: unknown) => isString(value) || value === null

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** Makes the guard for one kind of event, which has one field. */
function eventGuard<Kind extends string, Field extends string, Value>(
  kind: Kind,
  field: Field,
  isValue: Guard<Value>,
) {
  type Event = { readonly kind: Kind } & Readonly<Record<Field, Value>>
  return (value: unknown): value is Event =>
    isObject(value) && value.kind === kind && isValue(value[field])
}

const EVENT_GUARDS = [
  eventGuard('posted', 'grams', isNumber),
  eventGuard('scanned', 'depot', isString),
  eventGuard('delivered', 'signedBy', isStringOrNull),
]

/** Comes from the guards, so the type and the checks cannot disagree. */
export type ParcelEvent = Proven<(typeof EVENT_GUARDS)[number]>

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
  return EVENT_GUARDS.some((isEvent) => isEvent(value))
}

export function readEvents(feed: unknown): ParcelEvent[] {
  return [feed].flat(Infinity).filter(isParcelEvent)
}
