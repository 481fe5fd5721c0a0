/** A problem that the user can mend. Its message names the cause and the fix. */
export class UserError extends Error {
  override readonly name: string = 'UserError'
}

/** A fault of Reprise or of the machine. It says nothing about the code, so it is never a verdict. */
export class ToolError extends Error {
  override readonly name: string = 'ToolError'
}

/** Whether the message is fit to show as it is. Any other error is a bug. */
export function isExpected(error: unknown): boolean {
  return error instanceof UserError || error instanceof ToolError || errorCode(error) !== undefined
}

/** The code of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code
  return typeof code === 'string' ? code : undefined
}

export function errorMessage(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message
  return typeof message === 'string' ? message : String(error)
}
