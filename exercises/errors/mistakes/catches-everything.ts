// Every failure of `read` is taken for a missing file, and so is lost.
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

export type LineResult =
  { ok: true; value: Item } | { ok: false; error: Reason }

export type NoteResult =
  { ok: true; value: Item[] } | { ok: false; error: Problem[] }

const MAX_QUANTITY = 999

export class LineError extends Error {
  override readonly name = 'LineError'

  constructor(readonly reason: Reason) {
    super(`Bad line: ${reason}`)
  }
}

function isQuantity(text: string): boolean {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_QUANTITY
}

export function checkLine(line: string): LineResult {
  const fields = line.split(',').map((field) => field.trim())
  if (fields.length !== 2) return { ok: false, error: 'fields' }
  const [name, quantity] = fields
  if (name === '') return { ok: false, error: 'name' }
  if (!isQuantity(quantity)) return { ok: false, error: 'quantity' }
  return { ok: true, value: { name, quantity: Number(quantity) } }
}

export function parseLine(line: string): Item {
  const result = checkLine(line)
  if (!result.ok) throw new LineError(result.error)
  return result.value
}

export function checkNote(text: string): NoteResult {
  const items: Item[] = []
  const problems: Problem[] = []
  for (const [index, line] of text.split('\n').entries()) {
    if (line.trim() === '') continue
    const result = checkLine(line)
    if (result.ok) items.push(result.value)
    else problems.push({ line: index + 1, reason: result.error })
  }
  if (problems.length > 0) return { ok: false, error: problems }
  return { ok: true, value: items }
}

export function loadNote(file: NoteFile): NoteResult {
  let text: string
  try {
    text = file.read()
  } catch {
    return { ok: true, value: [] }
  } finally {
    file.close()
  }
  return checkNote(text)
}
