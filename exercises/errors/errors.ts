export type Reason = 'fields' | 'name' | 'quantity'

export interface Item {
  name: string
  quantity: number
}

export interface Problem {
  line: number
  reason: Reason
}

export interface NoteFile {
  read(): string
  close(): void
}

// Give this a name and a message, and give `reason` a type and a value.
export class LineError extends Error {
  readonly reason: unknown
}

export function parseLine(line: string): Item {
  throw new Error('Write parseLine')
}

// Too loose: `ok` says nothing about the other two. Make it a union.
export type LineResult = { ok: boolean; value?: Item; error?: Reason }

export function checkLine(line: string): LineResult {
  throw new Error('Write checkLine')
}

// Too loose in the same way.
export type NoteResult = { ok: boolean; value?: Item[]; error?: Problem[] }

export function checkNote(text: string): NoteResult {
  throw new Error('Write checkNote')
}

export function loadNote(file: NoteFile): NoteResult {
  throw new Error('Write loadNote')
}
