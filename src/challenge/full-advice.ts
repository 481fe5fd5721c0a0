// The rules' advice, together with what was observed and what the design suggests.
import { type Advice, byImportance } from '../advice/advice'
import type { Place } from '../advice/facts'
import type { Recognised } from '../advice/recognise'
import type { Finding } from '../compare/finding'
import type { Code } from '../runner/job'

type Position = Pick<Advice, 'file' | 'line' | 'column' | 'code'>

const positionAt = (
  { entry }: Code,
  { file = entry, line = 1, column = 1, code }: Place = {},
): Position => ({
  file,
  line,
  column,
  code,
})

/** The line that declares a function or a method, if the text makes that plain. */
function declarationOf({ entry, files }: Code, member: string | undefined): Place | undefined {
  const name = member?.replace(/^new .*/, 'constructor')
  if (name === undefined || !/^\w+$/.test(name)) return undefined
  const declares = new RegExp(
    `^\\s*(?:(?:export|default|public|static|async|get|function|const)\\s+)*${name}\\s*(?:=|[(<].*[{(]\\s*$)`,
  )
  const lines = (files[entry] ?? '').split('\n')
  const index = lines.findIndex((line) => declares.test(line))
  return index === -1 ? undefined : { line: index + 1, code: lines[index] }
}

export function fullAdvice(
  code: Code,
  advice: readonly Advice[],
  findings: readonly Finding[],
  design: Partial<Recognised> | undefined,
): Advice[] {
  // A rule that is about the same thing knows the line, and says more of this exercise.
  const confirmed = advice.map((item): Advice => {
    const finding = findings.find(({ id }) => id === item.finding)
    return finding ? { ...item, kind: 'observed', example: finding.example } : item
  })
  const observed = findings
    .filter(({ id }) => !advice.some(({ finding }) => finding === id))
    .map(({ id, message, example, member }): Advice => ({
      rule: id,
      grade: 'actionable',
      kind: 'observed',
      ...positionAt(code, declarationOf(code, member)),
      message,
      finding: id,
      example,
    }))
  const nextStep: Advice[] = design?.nextStep
    ? [
        {
          rule: 'next-step',
          grade: 'actionable',
          kind: 'design',
          ...positionAt(code, design.place),
          message: design.nextStep,
        },
      ]
    : []
  return [...observed, ...nextStep, ...confirmed].sort(byImportance)
}
