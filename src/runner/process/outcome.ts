import os from 'node:os'
import { ToolError } from '../../base/errors'
import { firstLine } from '../../base/words'

/** How a request ended. Each of these is a fact about the code that the worker was given. */
export type Outcome<Result> =
  | { readonly kind: 'done'; readonly result: Result }
  | { readonly kind: 'timeout' | 'memory' }
  | { readonly kind: 'crash'; readonly detail: string }

/** A request that ended for a reason of our own, or of the machine's. */
export interface WorkerFault {
  readonly kind: 'fault'
  readonly detail: string
  /** Of a system error, such as `ENOSPC`. */
  readonly code?: string
}

/** The system errors that say that a disk, and not the code, is at fault. */
export const DISK_ERRORS: readonly string[] = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EIO']
const FOLDER_ERRORS: readonly string[] = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'EROFS']

function fixFor({ code = '' }: WorkerFault): string {
  if (DISK_ERRORS.includes(code)) return `Free some space in ${os.tmpdir()}, and try again.`
  if (FOLDER_ERRORS.includes(code))
    return `Check that you can write to ${os.tmpdir()}, and try again.`
  return 'Try again. If it happens again, close other programs to free some memory.'
}

/** `name` says which worker it was, as in "the type checker". */
export function toolErrorFor(name: string, fault: WorkerFault): ToolError {
  const detail = process.env.REPRISE_DEBUG ? fault.detail : firstLine(fault.detail)
  return new ToolError(
    `Reprise could not run ${name}. This says nothing about the code.\n${detail}\n${fixFor(fault)}`,
  )
}
