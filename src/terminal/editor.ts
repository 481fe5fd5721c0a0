// Which editor the user has, and how to tell it a line.
import path from 'node:path'
import { UserError } from '../base/errors'
import { isFile } from '../base/files'

export interface Place {
  readonly file: string
  readonly line: number
  readonly column: number
}

export interface EditorCommand {
  readonly program: string
  readonly args: readonly string[]
  /** It has no window of its own. An editor that we do not know is taken to be like that. */
  readonly needsTerminal: boolean
}

type Environment = Readonly<Record<string, string | undefined>>

const LIKE_VS_CODE = /^(code|code-insiders|code-server|codium|cursor|windsurf)$/
const HAS_WINDOW = /^(subl|zed|webstorm|idea|gedit|gvim|mvim|kate|notepad|notepad\+\+)$/
const TAKES_PLUS_LINE = /^(g?vim?|mvim|nvim|nano|pico|emacs|emacsclient|micro|kak|joe|gedit)$/

function placeArguments(name: string, { file, line, column }: Place): string[] {
  if (LIKE_VS_CODE.test(name)) return ['--goto', `${file}:${line}:${column}`]
  if (/^(subl|zed|hx|helix)$/.test(name)) return [`${file}:${line}:${column}`]
  if (/^(webstorm|idea|kate)$/.test(name)) return ['--line', String(line), file]
  return TAKES_PLUS_LINE.test(name) ? [`+${line}`, file] : [file]
}

function isOnPath(name: string, env: Environment): boolean {
  const endings = process.platform === 'win32' ? ['.cmd', '.exe'] : ['']
  return (env.PATH ?? '')
    .split(path.delimiter)
    .some((folder) => endings.some((ending) => isFile(path.join(folder, name + ending))))
}

/** `code --wait`, or a path with spaces, with or without quotes around it. */
function wordsOf(command: string): string[] {
  if (isFile(command)) return [command]
  return Array.from(
    command.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g),
    (match) => match[1] ?? match[2] ?? match[0],
  )
}

/** Not the system's program for the file: to Windows and many others, `.ts` is a video. */
export function editorCommand(place: Place, env: Environment = process.env): EditorCommand {
  const chosen = env.VISUAL?.trim() || env.EDITOR?.trim()
  const [program, ...flags] = chosen
    ? wordsOf(chosen)
    : ['code', 'notepad', 'nano', 'vi'].filter((name) => isOnPath(name, env)).slice(0, 1)
  if (program === undefined)
    throw new UserError('No editor was found. Set the environment variable EDITOR to yours.')
  const name = path
    .basename(program)
    .toLowerCase()
    .replace(/\.(exe|cmd|bat)$/, '')
  return {
    program,
    args: [...flags, ...placeArguments(name, place)],
    needsTerminal: !LIKE_VS_CODE.test(name) && !HAS_WINDOW.test(name),
  }
}
