export function describeDue(due: number | string | Date | null): string {
  throw new Error('Write describeDue')
}

// Replace `unknown` with a union of the three kinds.
export type ParcelEvent = unknown

export function describeEvent(event: ParcelEvent): string {
  throw new Error('Write describeEvent')
}

// Change the return type too, so that this is a guard.
export function isParcelEvent(value: unknown): boolean {
  throw new Error('Write isParcelEvent')
}

export function readEvents(feed: unknown): ParcelEvent[] {
  throw new Error('Write readEvents')
}
