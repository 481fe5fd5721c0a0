// Writes part of a scenario as TypeScript that can be pasted below the solution.
import type { Scenario, Step, Subject } from '../track/probe'
import { type CallResult, threw } from './scenarios/trace'

/** A `$` that is not part of a name or of `${…}`. */
const SUBJECT_MARK = /\$(?![{\w])/g

export const fillIn = (expression: string, subject: string): string =>
  expression.replace(SUBJECT_MARK, () => subject)

export class Example {
  private readonly variable: string
  private readonly steps: readonly Step[]

  /** Call 0 is the start, and call `n` is step `n`. */
  constructor(
    private readonly subject: Subject,
    private readonly scenario: Scenario,
    private readonly calls: readonly CallResult[],
  ) {
    const className = /^(?:new )?([A-Z]\w*)/.exec(scenario.start.callee)?.[1]
    this.variable = /[A-Z][^A-Z]*$/.exec(className ?? '')?.[0].toLowerCase() ?? 'result'
    this.steps = scenario.steps ?? []
  }

  /** The name of what a call calls: `push`, or `new Stack`. */
  nameAt(callIndex: number): string {
    return this.steps[callIndex - 1]?.member ?? this.scenario.start.callee
  }

  argsAt(callIndex: number): readonly string[] {
    return (this.steps[callIndex - 1] ?? this.scenario.start).args
  }

  callAt(callIndex: number, args = this.argsAt(callIndex), receiver = this.variable): string {
    const step = this.steps[callIndex - 1]
    const target = step ? `${receiver}.${step.member}` : this.scenario.start.callee
    const call = step?.kind === 'read' ? target : `${target}(${args.join(', ')})`
    return this.calls[callIndex]?.isAsync ? `(await ${call})` : call
  }

  observation(): string {
    return fillIn(this.subject.observe ?? '$', this.variable)
  }

  /** The statements that lead up to a call. */
  before(callIndex: number): string[] {
    if (callIndex === 0) return []
    const steps = this.steps.slice(0, callIndex - 1)
    const keyword = steps.some(({ kind }) => kind === 'derive') ? 'let' : 'const'
    const statements = steps.map(({ kind }, index) => {
      const call = this.callAt(index + 1).replace(/^\((await .*)\)$/, '$1')
      const statement = kind === 'derive' ? `${this.variable} = ${call}` : call
      return threw(this.calls[index + 1]?.result) ? `try { ${statement} } catch {}` : statement
    })
    return [`${keyword} ${this.variable} = ${this.callAt(0)}`, ...statements]
  }

  /** Ends in the call itself. */
  result(callIndex: number): string {
    const chain = this.chainTo(callIndex - 1)
    return chain === undefined
      ? statementsOf(this.before(callIndex), this.callAt(callIndex))
      : this.callAt(callIndex, undefined, chain)
  }

  /** Ends in the observation after a call. */
  state(callIndex: number): string {
    const observe = this.subject.observe ?? '$'
    const chain = observe.match(SUBJECT_MARK)?.length === 1 ? this.chainTo(callIndex) : undefined
    return chain === undefined
      ? statementsOf(this.before(callIndex + 1), this.observation())
      : fillIn(observe, chain)
  }

  /** The subject after a call as one expression, if every step so far gave a new one. */
  private chainTo(callIndex: number): string | undefined {
    if (callIndex <= 0) return this.callAt(0)
    const isLink =
      this.steps[callIndex - 1]?.kind === 'derive' && !threw(this.calls[callIndex]?.result)
    const receiver = isLink ? this.chainTo(callIndex - 1) : undefined
    return receiver && this.callAt(callIndex, undefined, receiver)
  }
}

/** Without semicolons, a line that opens with a bracket would continue the one above it. */
export function statementsOf(...parts: readonly (string | readonly string[])[]): string {
  return parts
    .flat()
    .map((line, index) => (index > 0 && /^[[(`]/.test(line) ? `;${line}` : line))
    .join('\n')
}
