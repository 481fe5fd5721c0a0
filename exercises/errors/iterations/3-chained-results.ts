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

/** `Value` and `Fault` stand for types that each use fills in. */
type Result<Value, Fault> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly error: Fault }

export type LineResult = Result<Item, Reason>

/** A note that failed has at least one problem, and the type says so. */
export type NoteResult = Result<
  readonly Item[],
  readonly [Problem, ...Problem[]]
>

const MAX_QUANTITY = 999

function succeed<Value>(value: Value): Result<Value, never> {
  return { ok: true, value }
}

function fail<const Fault>(error: Fault): Result<never, Fault> {
  return { ok: false, error }
}

/** Goes on with a good value, and lets a failure pass by. */
function andThen<Value, Next, Fault, NextFault>(
  result: Result<Value, Fault>,
  step: (value: Value) => Result<Next, NextFault>,
): Result<Next, Fault | NextFault> {
  return result.ok ? step(result.value) : result
}

/** The border with code that throws. */
function attempt<Value>(work: () => Value): Result<Value, unknown> {
  try {
    return succeed(work())
  } catch (error) {
    return fail(error)
  }
}

interface Fields {
  name: string
  quantity: string
}

function splitFields(line: string): Result<Fields, 'fields'> {
  const fields = line.split(',').map((field) => field.trim())
  const [name, quantity] = fields
  return fields.length === 2 ? succeed({ name, quantity }) : fail('fields')
}

function requireName(fields: Fields): Result<Fields, 'name'> {
  return fields.name === '' ? fail('name') : succeed(fields)
}

function readQuantity(fields: Fields): Result<Item, 'quantity'> {
  if (!/^\d+$/.test(fields.quantity)) return fail('quantity')
  const quantity = Number(fields.quantity)
  if (quantity < 1 || quantity > MAX_QUANTITY) return fail('quantity')
  return succeed({ name: fields.name, quantity })
}

export function checkLine(line: string): LineResult {
  const named = andThen(splitFields(line), requireName)
  return andThen(named, readQuantity)
}

export class LineError extends Error {
  override readonly name = 'LineError'

  constructor(readonly reason: Reason) {
    super(`Bad line: ${reason}`)
  }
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
  const first = problems.at(0)
  if (first === undefined) return succeed(items)
  return fail([first, ...problems.slice(1)])
}

function isMissingFile(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false
  return 'code' in error && error.code === 'ENOENT'
}

export function loadNote(file: NoteFile): NoteResult {
  const text = attempt(() => file.read())
  // `attempt` always returns, so this needs no `finally`.
  file.close()
  if (text.ok) return checkNote(text.value)
  if (isMissingFile(text.error)) return succeed([])
  throw new Error('Could not read the note', { cause: text.error })
}
