// What an exercise's probe.ts imports as 'reprise/probe'. docs/authoring.md has examples.
import type { Arbitrary } from 'fast-check'
import { CodeLiteral, literal } from './literal'
import type { FindingId } from './metadata'

/** Tells `compare` how to exercise the designs of one exercise. `Solution` is its module's type. */
export interface Probe<Solution = unknown> {
  /** One for each function or class that is worth running. */
  readonly subjects: readonly Subject[]
  readonly workloads: readonly Workload<Solution>[]
  /** For memory per instance. */
  readonly instance?: Instance<Solution>
  /** Wrong uses that some designs' types rule out. */
  readonly misuses?: readonly Misuse[]
}

export interface Subject {
  /** Inputs that the instructions define. Every right design gives the same results on them. */
  readonly scenarios: Arbitrary<Scenario>
  /**
   * An expression that shows what a scenario's start gave, through its public face, with `$` for
   * the value: `'$.toString()'`. It must change nothing. Plain data needs none.
   */
  readonly observe?: string
  /** How much of an error the instructions define. By default, only that there is one. */
  readonly errors?: 'thrown' | 'class' | 'message'
  /** Inputs beyond the spec's range. A wrong answer or a throw is `breaks-on-large-input`. */
  readonly large?: readonly LargeCase[]
  /** Inputs to try in other time zones besides the generated ones, where a fault would be rare. */
  readonly timeZoneSweep?: () => readonly Scenario[]
  /** Findings that the instructions ask for here, such as `mutates-input` for a `fill`. */
  readonly intended?: readonly FindingId[]
}

/** A call, and then any calls on what it gave. */
export interface Scenario {
  readonly start: Call
  readonly steps?: readonly Step[]
}

export interface Step {
  readonly kind: 'update' | 'take' | 'query' | 'read' | 'derive'
  readonly member: string
  readonly args: readonly string[]
}

export interface LargeCase {
  readonly scenario: Scenario
  /** The last step's result. With no steps, or after `derive`, it is what `observe` shows. */
  readonly expected: unknown
}

export interface Workload<Solution = unknown> {
  readonly name: string
  /** What one operation is. */
  readonly description: string
  /**
   * Builds the inputs, untimed, and returns the operation to time. That must return something
   * that depends on its work, and cost the same each time. `size` is 1 without `growth`.
   */
  readonly prepare: (solution: Solution, size: number) => () => unknown
  readonly growth?: Growth
}

export interface Growth {
  /** At least three, rising, the last at least 8 times the first. */
  readonly sizes: readonly number[]
  /** What a size counts, in the plural. */
  readonly unit: string
  /** The power of the size that a good design's time follows: 0 is constant, and 1 is linear. */
  readonly expected: number
  /** Code that shows the slowness of a design whose time grows faster than that. */
  readonly example: (size: number) => string
}

export interface Instance<Solution = unknown> {
  readonly description: string
  readonly create: (solution: Solution, index: number) => unknown
}

export interface Misuse {
  /** "Changing the list that came back" */
  readonly description: string
  /** A small module that imports from `./<slug>`. It is type-checked against each design. */
  readonly code: string
}

/** A call as code. It can also be an argument of another call. */
export class Call extends CodeLiteral {
  constructor(
    readonly callee: string,
    readonly args: readonly string[],
  ) {
    super(`${callee}(${args.join(', ')})`)
  }
}

const written = (args: readonly unknown[]): string[] => args.map((arg) => literal(arg))

/** `call('toRoman', 12)` is `toRoman(12)`. A default export goes by its own name. */
export function call(name: string, ...args: unknown[]): Call {
  return new Call(name, written(args))
}

/** `construct('Clock', 8, 3)` is `new Clock(8, 3)`. */
export function construct(name: string, ...args: unknown[]): Call {
  return new Call(`new ${name}`, written(args))
}

/** An argument that is not data, or is too long to spell out: `code("'('.repeat(1e5)")`. */
export function code(expression: string): CodeLiteral {
  return new CodeLiteral(expression)
}

/** A method that is meant to change its receiver. Whatever it returns is ignored. */
export function update(member: string, ...args: unknown[]): Step {
  return { kind: 'update', member, args: written(args) }
}

/** A method that changes its receiver and gives a result that counts, such as `pop`. */
export function take(member: string, ...args: unknown[]): Step {
  return { kind: 'take', member, args: written(args) }
}

/** A method that answers a question. Changing the receiver is `mutates-receiver`. */
export function query(member: string, ...args: unknown[]): Step {
  return { kind: 'query', member, args: written(args) }
}

/** A property or a getter. */
export function read(member: string): Step {
  return { kind: 'read', member, args: [] }
}

/** A method whose result the scenario goes on with. Changing the receiver is `mutates-receiver`. */
export function derive(member: string, ...args: unknown[]): Step {
  return { kind: 'derive', member, args: written(args) }
}
