import { paint } from '../paint'

/** A key to press. */
export const keyView = (name: string): string => paint.bold(paint.cyan(name))
