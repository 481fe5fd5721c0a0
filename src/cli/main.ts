import { CommanderError } from 'commander'
import { describeFailure } from '../../bin/failure'
import { isBusy } from '../base/busy-file'
import { errorCode, errorMessage, ToolError, UserError } from '../base/errors'
import { realPath } from '../base/files'
import { forgetWarnings, onWarning } from '../base/warnings'
import { EXIT, type ExitCode, printError, printWarning } from './output'
import { buildProgram } from './program'

const SYSTEM_ADVICE: Readonly<Record<string, string>> = {
  EACCES: 'Check the permissions of that file and its folder.',
  EPERM: 'Check the permissions of that file and its folder.',
  EROFS: 'That disk is read-only. Work in a folder that you can write to.',
  ENOSPC: 'The disk is full. Free some space, and run the command again.',
  ENOENT: 'Check that the folder exists.',
  EEXIST: 'A file is where a folder should be. Move it away.',
  ENOTDIR: 'A file is where a folder should be. Move it away.',
  EISDIR: 'A folder is where a file should be. Move it away, or name a file.',
}

const BUSY_ADVICE =
  'Another program may have that file open. Close it, or check the permissions, and try again.'

function explain(error: unknown): string {
  if (error instanceof UserError || error instanceof ToolError) return error.message
  const advice = isBusy(error) ? BUSY_ADVICE : SYSTEM_ADVICE[errorCode(error) ?? '']
  if (advice !== undefined) return `${errorMessage(error)}\n${advice}`
  return describeFailure(error)
}

function withDefaultCommand(argv: readonly string[]): readonly string[] {
  const [first = '--'] = argv
  const isBare = first.startsWith('-') && !['-h', '--help', '-V', '--version'].includes(first)
  return isBare ? ['watch', '--bare', ...argv] : argv
}

/** Runs one command, and returns its exit code. */
export async function run(argv: readonly string[]): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.success
  forgetWarnings()
  onWarning(printWarning)
  try {
    // Elsewhere, the system gives the current folder in its real form already.
    if (process.platform === 'win32') process.chdir(realPath('.'))
    await buildProgram((code) => (exitCode = code)).parseAsync(withDefaultCommand(argv), {
      from: 'user',
    })
    return exitCode
  } catch (error) {
    // Commander has printed its help or its complaint already.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.error
    printError(explain(error), { json: argv.includes('--json') })
    return EXIT.error
  }
}
