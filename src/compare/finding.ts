import type { FindingId } from '../track/metadata'

/** A behaviour that the spec leaves free, seen by running a candidate. */
export interface Finding {
  readonly id: FindingId
  readonly message: string
  /** What happens, with the real values. It goes on from "Now". */
  readonly summary?: string
  /** The function or method in which it was seen. */
  readonly member?: string
  /** TypeScript that reproduces it. */
  readonly example: string
}
