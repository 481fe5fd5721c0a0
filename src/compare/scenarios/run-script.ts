// Runs one script against a solution, inside a worker.
import type { Step } from '../../track/probe'
import { mutationsOf } from './mutations'
import { type LoadedSolution, thrownText } from './loaded-solution'
import type { CallResult, Script } from './trace'

interface Outcome {
  readonly value?: unknown
  readonly thrown?: string
  readonly notes: Pick<CallResult, 'isAsync' | 'changedArgument' | 'isMutable'>
}

type Action = (args: unknown[]) => unknown

/** An iterator is used up by writing it down, and is meant to be used up by its taker. */
const isIterator = (value: unknown): boolean => value instanceof Object && 'next' in value

async function attempt(
  loaded: LoadedSolution,
  sources: readonly string[],
  action: Action,
  subject?: unknown,
): Promise<Outcome> {
  const written = (args: unknown[]): string[] =>
    args.map((arg) => (isIterator(arg) ? '' : loaded.write(arg, subject)))
  let isAsync: true | undefined
  try {
    const args = sources.map((source) => loaded.evaluate(source))
    const before = written(args)
    let value = action(args)
    if (value instanceof Promise) {
      isAsync = true
      value = await value
    }
    const after = written(args)
    const index = after.findIndex((text, position) => text !== before[position])
    const changedArgument =
      index === -1 ? undefined : { index, before: before[index] ?? '', after: after[index] ?? '' }
    const isMutable = mutationsOf(value).length > 0 || undefined
    return { value, notes: { isAsync, changedArgument, isMutable } }
  } catch (error) {
    return { thrown: thrownText(error), notes: { isAsync } }
  }
}

type Observer = readonly [seenBy: 'observe' | 'repeat', look: () => string | Promise<string>]

async function leakIn(value: unknown, observers: readonly Observer[]): Promise<CallResult['leak']> {
  for (const mutation of mutationsOf(value)) {
    const before: string[] = []
    for (const [, look] of observers) before.push(await look())
    try {
      mutation.apply()
    } catch {
      continue // It is sealed, or a proxy said no.
    }
    for (const [index, [seenBy, look]] of observers.entries()) {
      const change = { before: before[index] ?? '', after: await look() }
      if (change.after !== change.before) return { ...change, mutation: mutation.code, seenBy }
    }
  }
  return undefined
}

function actionOf({ kind, member }: Step, subject: unknown): Action {
  const receiver = subject as Record<string, unknown>
  return (args) => {
    if (kind === 'read') return receiver[member]
    if (typeof receiver[member] !== 'function') throw new TypeError(`${member} is not a function`)
    return Reflect.apply(receiver[member], receiver, args) as unknown
  }
}

export async function runScript(
  loaded: LoadedSolution,
  script: Script,
  mutatesResults: boolean,
): Promise<CallResult[]> {
  const begin = (): Promise<Outcome> =>
    attempt(loaded, script.args, (args) => loaded.evaluate(`${script.callee}(...$)`, args))
  const start = await begin()
  if (start.thrown !== undefined) return [{ result: start.thrown, ...start.notes }]

  let subject = start.value
  let state = loaded.observe(subject)
  const again: Observer = ['repeat', async () => loaded.observe((await begin()).value)]
  const startLeak =
    mutatesResults && script.steps.length === 0 ? await leakIn(subject, [again]) : undefined
  const calls: CallResult[] = [{ state, ...start.notes, leak: startLeak }]

  for (const step of script.steps) {
    const receiver = subject
    const call = (): Promise<Outcome> =>
      attempt(loaded, step.args, actionOf(step, receiver), receiver)
    const textOf = ({ thrown, value }: Outcome): string => thrown ?? loaded.write(value, receiver)
    const outcome = await call()
    const isQuestion = step.kind === 'query' || step.kind === 'read'
    const result = isQuestion || step.kind === 'take' ? textOf(outcome) : outcome.thrown

    const change = { before: state, after: loaded.observe(receiver) }
    const mayChange = step.kind === 'update' || step.kind === 'take'
    const changedReceiver = mayChange || change.before === change.after ? undefined : change
    if (step.kind === 'derive' && outcome.thrown === undefined) subject = outcome.value
    state = subject === receiver ? change.after : loaded.observe(subject)

    const observers: Observer[] = [
      ['repeat', async () => textOf(await call())],
      ['observe', () => loaded.observe(receiver)],
    ]
    // What `take` gives back is the caller's own value, which the subject may hold twice.
    const isSteady = isQuestion && changedReceiver === undefined
    const leak =
      mutatesResults && isSteady && outcome.value !== receiver
        ? await leakIn(outcome.value, observers)
        : undefined
    calls.push({ result, state, ...outcome.notes, changedReceiver, leak })
    if (leak !== undefined) break
  }
  return calls
}
