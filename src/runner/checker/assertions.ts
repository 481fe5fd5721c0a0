// The compiler reports a failed type assertion in terms of the assertion library's insides.
// This module says what was expected and what was found instead.
import ts from 'typescript'
import { cut } from '../../base/words'
import { chainOf, findAll } from './syntax'

export interface Assertion {
  readonly start: number
  /** `any` is assignable both ways, so the compiler lets it through some assertions. */
  readonly restsOnAny: boolean
  /** Whether an error at this position is the assertion failing, and not a fault in its subject. */
  readonly owns: (position: number) => boolean
  readonly explain: () => string
}

const ANY_ADVICE = '`any` switches type checking off. Give it a real type.'

function isAssertion(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false
  const chain = chainOf(node)
  const isLast = !ts.isPropertyAccessExpression(node.parent)
  return chain[0] === 'expectTypeOf' && /^to[A-Z]/.test(chain.at(-1) ?? '') && isLast
}

/** The part of an assertion that says whose type is meant: `clock.plus` and `.parameter(0)`. */
function subjectOf(receiver: ts.Expression): string {
  const text = receiver
    .getText()
    .replace(/\s*\n\s*/g, ' ')
    .replace(/ ?\.not$/, '')
  const [, typed, valued] = /^expectTypeOf(?:<(.*)>\(\)|\((.*)\))$/.exec(text) ?? []
  const subject = (typed ?? valued)?.trim().replace(/,$/, '')
  return subject === undefined ? 'The type here' : `The type of \`${cut(subject, 120)}\``
}

function wish(matcher: string, expected: string | undefined): string {
  if (matcher === 'toEqualTypeOf') return `be exactly ${expected}`
  if (/^to(Extend|Match)/.test(matcher)) return `be assignable to ${expected}`
  const words = matcher
    .slice(2)
    .replace(/(?!^)[A-Z]/g, ' $&')
    .toLowerCase()
  return expected === undefined ? words : `${words} ${expected}`
}

export function assertionsIn(source: ts.SourceFile, checker: ts.TypeChecker): Assertion[] {
  const { NoTruncation, InTypeAlias, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags
  const format = NoTruncation | InTypeAlias | UseSingleQuotesForStringLiteralType
  const shown = (type: ts.Type): string =>
    `\`${cut(checker.typeToString(type, undefined, format), 400)}\``

  return findAll(source, isAssertion).map((call) => {
    const { expression: receiver, name } = call.expression as ts.PropertyAccessExpression
    const holder = checker.getTypeAtLocation(receiver) as ts.TypeReference
    const actual = holder.target ? checker.getTypeArguments(holder)[0] : undefined
    const isAny = actual !== undefined && (actual.flags & ts.TypeFlags.Any) !== 0
    const isNegated = chainOf(call).includes('not')
    const [written] = call.typeArguments ?? call.arguments
    const wantsAny = (name.text === 'toBeAny' || written?.getText() === 'any') && !isNegated

    const explain = (): string => {
      if (isAny) return `${subjectOf(receiver)} is \`any\`.\n${ANY_ADVICE}`
      const expected = written && shown(checker.getTypeAtLocation(written))
      const found = actual === undefined ? '' : `,\nbut it is ${shown(actual)}`
      return `${subjectOf(receiver)} should ${isNegated ? 'not ' : ''}${wish(name.text, expected)}${found}.`
    }
    const start = call.getStart()
    const owns = (position: number): boolean =>
      position === start || (receiver.getEnd() <= position && position < call.getEnd())
    return { start, restsOnAny: isAny && !wantsAny, owns, explain }
  })
}

/** For an `@ts-expect-error` above a line that compiles after all. */
export function explainUnusedExpectation(comment: string): string {
  const reason = comment.replace(/^.*@ts-expect-error[\s:-]*/, '').trim()
  return (
    `This line should not compile, but it does${reason === '' ? '' : `: ${reason}`}.\n` +
    'Make your types strict enough to reject it. `any` rejects nothing.'
  )
}
