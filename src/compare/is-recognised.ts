// Apart from nearest.ts, because the review page's script needs it too.
import type { Nearest } from './nearest'

/** Where it is not, the views say nothing of the design. */
export const isRecognised = ({ design, reference, next }: Nearest): boolean =>
  (design ?? reference ?? next) !== undefined
