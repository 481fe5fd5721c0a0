import { once } from 'node:events'
import path from 'node:path'
import { errorCode, UserError } from '../../base/errors'
import { editorCommand, type Place } from '../editor'
import type { WatchState } from './state'
import type { Terminal } from './terminal'

/** The first problem in the learner's own file, or else its top. */
function placeOf({ info, verdict }: WatchState): Place {
  const frames = [
    verdict?.frame,
    ...(verdict?.typeErrors ?? []).map(({ frame }) => frame),
    verdict?.tests.find(({ status }) => status === 'fail')?.frame,
  ]
  const { line = 1, column = 1 } = frames.find((frame) => frame?.file === info.file) ?? {}
  return { file: path.resolve(info.file), line, column }
}

export async function openEditor(state: WatchState, terminal: Terminal): Promise<void> {
  const { program, args, needsTerminal } = editorCommand(placeOf(state))
  // Unlike Node's own, this starts a .cmd file on Windows, and quotes its arguments.
  const { default: spawn } = await import('cross-spawn')
  try {
    if (needsTerminal) {
      await terminal.lend(() => once(spawn(program, args, { stdio: 'inherit' }), 'exit'))
    } else {
      const editor = spawn(program, args, {
        stdio: 'ignore',
        detached: process.platform !== 'win32',
      })
      editor.on('error', () => {}).unref()
      await once(editor, 'spawn')
    }
  } catch (error) {
    if (errorCode(error) === undefined) throw error
    throw new UserError(
      `The editor ${program} could not be started. Set the environment variable VISUAL or EDITOR to one that works.`,
    )
  }
}
