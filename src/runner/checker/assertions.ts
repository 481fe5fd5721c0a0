// The compiler reports a failed type assertion in terms of the assertion library's insides.
// This module says what was expected and what was found instead.
import ts from 'typescript'
import { cut } from '../../base/words'
import { chainOf, findAll } from './syntax'

export interface Assertion {
  readonly start: number
  readonly end: number
  /** `any` is assignable both ways, so the compiler lets it through some assertions. */
  readonly restsOnAny: boolean
  /** Whether an error at this position is the assertion failing, and not a fault in its subject. */
  readonly owns: (position: number) => boolean
  readonly explain: () => string
}

const ANY_ADVICE = '`any` switches type checking off. Give it a real type.'
const LONGEST_INLINE_TYPE = 40

function isAssertion(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false
  const chain = chainOf(node)
  const isLast = !ts.isPropertyAccessExpression(node.parent)
  return chain[0] === 'expectTypeOf' && /^to[A-Z]/.test(chain.at(-1) ?? '') && isLast
}

const oneLine = (node: ts.Node): string => cut(node.getText().replace(/\s*\n\s*/g, ' '), 120)

/** Specs count parameters from 0, and people from 1. */
const parameter = (index: string | undefined): string => `parameter ${Number(index) + 1}`

/** The links of a chain that lead from a type to a part of it. */
const PARTS: Readonly<Record<string, string>> = {
  returns: 'the result',
  parameters: 'the parameters',
  items: 'an item',
  resolves: 'the awaited value',
  instance: 'an instance',
}

/** What a chain is about: `expectTypeOf(plus).parameter(0)` gives "parameter 1 of `plus`". */
function ownerOf(node: ts.Expression): string | undefined {
  const partOf = (part: string | undefined, whole: ts.Expression): string | undefined => {
    const owner = ownerOf(whole)
    return part && owner && `${part} of ${owner}`
  }
  if (ts.isPropertyAccessExpression(node)) {
    const isManner = node.name.text === 'not' || node.name.text === 'branded'
    return isManner ? ownerOf(node.expression) : partOf(PARTS[node.name.text], node.expression)
  }
  if (!ts.isCallExpression(node)) return undefined
  const [written] = node.typeArguments ?? node.arguments
  if (written === undefined) return undefined
  const text = oneLine(written)
  if (ts.isPropertyAccessExpression(node.expression)) {
    const { name, expression } = node.expression
    return name.text === 'parameter' ? partOf(parameter(text), expression) : undefined
  }
  const [, callee, index] =
    /^(?:Constructor)?Parameters<typeof ([\w.]+)>\[(\d+)\]$/.exec(text) ?? []
  return callee === undefined ? `\`${text}\`` : `${parameter(index)} of \`${callee}\``
}

function subjectOf(receiver: ts.Expression): string {
  const owner = ownerOf(receiver)
  if (owner === undefined) return 'The type here'
  const isType = owner.startsWith('`') && receiver.getText().startsWith('expectTypeOf<')
  return isType ? `The type ${owner}` : `The type of ${owner}`
}

function expectationOf(matcher: string): string {
  if (matcher === 'toEqualTypeOf') return 'be exactly'
  if (/^to(Extend|Match)/.test(matcher)) return 'be assignable to'
  return matcher
    .slice(2)
    .replace(/(?!^)[A-Z]/g, ' $&')
    .toLowerCase()
}

/** Short types stay in the sentence. Long ones get a line each, where they can be compared. */
function contrast(demand: string, expected: string | undefined, found: string | undefined): string {
  if (expected && found && Math.max(expected.length, found.length) > LONGEST_INLINE_TYPE) {
    return `${demand}\n  ${expected}\nbut it is\n  ${found}`
  }
  return `${demand}${expected ? ` \`${expected}\`` : ''}${found ? `,\nbut it is \`${found}\`` : ''}.`
}

export function assertionsIn(source: ts.SourceFile, checker: ts.TypeChecker): Assertion[] {
  const { NoTruncation, InTypeAlias, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags
  const format = NoTruncation | InTypeAlias | UseSingleQuotesForStringLiteralType
  const shown = (type: ts.Type): string =>
    cut(checker.typeToString(type, undefined, format).replaceAll('; }', ' }'), 400)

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
      const demand = `${subjectOf(receiver)} should ${isNegated ? 'not ' : ''}${expectationOf(name.text)}`
      return contrast(demand, expected, actual && shown(actual))
    }
    const start = call.getStart()
    const owns = (position: number): boolean =>
      position === start || (receiver.getEnd() <= position && position < call.getEnd())
    return { start, end: call.getEnd(), restsOnAny: isAny && !wantsAny, owns, explain }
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
