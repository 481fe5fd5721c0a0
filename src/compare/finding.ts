import type { FindingId } from '../track/metadata'

/** A behaviour that the spec leaves free, seen by running a candidate. */
export interface Finding {
  readonly id: FindingId
  readonly message: string
  /** TypeScript that reproduces it. */
  readonly example: string
}
