import readline from 'node:readline'
import { resetTerminalAfterExit } from '../../runner/process/cleanup'
import { withLinks } from '../links'
import type { Size } from './screen'

/** The alternate screen, with no cursor and no wrapping; and the way back. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l'
const LEAVE = '\x1b[?7h\x1b[?25h\x1b[?1049l'
const ESCAPE_DELAY_MS = 50

const KEY_NAMES: Readonly<Record<string, string>> = {
  escape: 'esc',
  left: '←',
  right: '→',
  return: 'enter',
}

function keyName({ name = '', ctrl }: readline.Key): string {
  return ctrl ? `ctrl-${name}` : (KEY_NAMES[name] ?? name)
}

/** The user's terminal, taken over until `close`. */
export class Terminal {
  private drawn = ''
  private isLent = false

  /** `onKey` gets the key's name, and the character that it types, if any. */
  constructor(onKey: (key: string, text?: string) => void, onResize: () => void) {
    readline.emitKeypressEvents(process.stdin, { escapeCodeTimeout: ESCAPE_DELAY_MS } as never)
    process.stdin.on('keypress', (text: string | undefined, key: readline.Key) =>
      onKey(keyName(key), text),
    )
    process.stdin.on('end', () => onKey('ctrl-d')).on('error', () => onKey('ctrl-d'))
    process.stdout.on('resize', () => {
      this.drawn = ''
      onResize()
    })
    this.open()
  }

  get size(): Size {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 }
  }

  /** Writes over the old screen in one go, so that nothing flickers. */
  draw(lines: readonly string[]): void {
    if (this.isLent) return
    const text = `\x1b[H${lines.map((line) => `\x1b[2K${withLinks(line)}`).join('\r\n')}`
    if (text !== this.drawn) process.stdout.write((this.drawn = text))
  }

  /** Gives the terminal to another program until `work` is done. */
  async lend(work: () => Promise<unknown>): Promise<void> {
    this.isLent = true
    this.close()
    try {
      await work()
    } finally {
      this.isLent = false
      this.open()
    }
  }

  private open(): void {
    // If this process is killed, the cleanup process gives the terminal back.
    resetTerminalAfterExit(LEAVE)
    process.stdin.setRawMode(true).resume()
    process.stdout.write(ENTER)
    this.drawn = ''
  }

  close(): void {
    process.stdout.write(LEAVE)
    process.stdin.setRawMode(false)
    process.stdin.pause()
    resetTerminalAfterExit('')
  }
}
