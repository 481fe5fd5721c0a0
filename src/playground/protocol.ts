import type { Compiled } from '../compare/modules'

export interface PlaygroundRequest {
  /** Starts a new scope, with this code's names in it. */
  readonly compiled?: Compiled
  readonly script: string
}

/** `index` is a position in the snippet's `shown`. */
export type PlaygroundEvent =
  | { readonly kind: 'started' }
  | { readonly kind: 'printed'; readonly text: string }
  | { readonly kind: 'value'; readonly text: string; readonly index: number }
  | { readonly kind: 'threw'; readonly text: string; readonly index?: number }

export type PlaygroundResult =
  /** The script ran to its end, and the next one sees its variables. */
  | 'kept'
  | 'dropped'
  | 'not-loaded'
  /** The process that had the scope has ended, and this is a new one. */
  | 'no-scope'
