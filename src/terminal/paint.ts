import picocolors from 'picocolors'

const { NO_COLOR, FORCE_COLOR, TERM } = process.env
const isForced = FORCE_COLOR !== undefined && FORCE_COLOR !== '0'

/** Colours, where the terminal and its user want them. */
export const paint: ReturnType<typeof picocolors.createColors> = picocolors.createColors(
  !NO_COLOR && (isForced || (process.stdout.isTTY === true && TERM !== 'dumb')),
)
