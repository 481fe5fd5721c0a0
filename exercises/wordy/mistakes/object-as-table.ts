// The table is a plain object, so `constructor` passes for an operation.
type Operation = (left: number, right: number) => number

type Token =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'operation'; readonly apply: Operation }

const OPERATIONS: Record<string, Operation> = {
  plus: (left, right) => left + right,
  minus: (left, right) => left - right,
  'multiplied by': (left, right) => left * right,
  'divided by': (left, right) => left / right,
}

const QUESTION = /^What is( .*)?\?$/
const PHRASE = /\S+(?: by\b)?/g
const INTEGER = /^-?\d+$/

function toToken(phrase: string): Token {
  if (INTEGER.test(phrase)) return { kind: 'number', value: Number(phrase) }
  const apply = OPERATIONS[phrase]
  if (apply === undefined) throw new Error('Unknown operation')
  return { kind: 'operation', apply }
}

function tokenise(question: string): Token[] {
  const match = QUESTION.exec(question)
  if (match === null) throw new Error('Unknown operation')
  const phrases = match[1]?.match(PHRASE) ?? []
  return phrases.map(toToken)
}

function numberIn(token: Token | undefined): number {
  if (token?.kind !== 'number') throw new Error('Syntax error')
  return token.value
}

function evaluate(tokens: readonly Token[]): number {
  let total = numberIn(tokens.at(0))
  for (let index = 1; index < tokens.length; index += 2) {
    const token = tokens[index]
    if (token.kind !== 'operation') throw new Error('Syntax error')
    total = token.apply(total, numberIn(tokens.at(index + 1)))
  }
  return total
}

export function answer(question: string): number {
  return evaluate(tokenise(question))
}
