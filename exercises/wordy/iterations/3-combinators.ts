/** Reads a `T` at a position in the text, or gives `undefined`. */
type Parser<T> = (
  text: string,
  start: number,
) => { value: T; end: number } | undefined

function literal<T>(expected: string, value: T): Parser<T> {
  return (text, start) =>
    text.startsWith(expected, start)
      ? { value, end: start + expected.length }
      : undefined
}

function pattern<T>(regex: RegExp, convert: (match: string) => T): Parser<T> {
  // A sticky expression matches at `lastIndex` or not at all.
  const sticky = new RegExp(regex, 'y')
  return (text, start) => {
    sticky.lastIndex = start
    const match = sticky.exec(text)
    if (match === null) return undefined
    return { value: convert(match[0]), end: sticky.lastIndex }
  }
}

function oneOf<T>(...parsers: Parser<T>[]): Parser<T> {
  return (text, start) => {
    for (const parser of parsers) {
      const parsed = parser(text, start)
      if (parsed) return parsed
    }
    return undefined
  }
}

function pair<A, B>(first: Parser<A>, second: Parser<B>): Parser<[A, B]> {
  return (text, start) => {
    const a = first(text, start)
    if (a === undefined) return undefined
    const b = second(text, a.end)
    return b && { value: [a.value, b.value], end: b.end }
  }
}

/** As many as there are, perhaps none. */
function many<T>(parser: Parser<T>): Parser<T[]> {
  return (text, start) => {
    const values: T[] = []
    let end = start
    for (let next = parser(text, end); next; next = parser(text, end)) {
      values.push(next.value)
      end = next.end
    }
    return { value: values, end }
  }
}

/** What the parser reads after `What is`, if that is all before the `?`. */
function asked<T>(parser: Parser<T>, question: string): T | undefined {
  const parsed = pair(literal('What is', null), parser)(question, 0)
  if (parsed === undefined) return undefined
  return question.slice(parsed.end) === '?' ? parsed.value[1] : undefined
}

// Everything above is about parsing. The language itself starts here.

type Operation = (left: number, right: number) => number

const integer = pattern(/ -?\d+/, Number)
const operation = oneOf<Operation>(
  literal(' plus', (left, right) => left + right),
  literal(' minus', (left, right) => left - right),
  literal(' multiplied by', (left, right) => left * right),
  literal(' divided by', (left, right) => left / right),
)
const calculation = pair(integer, many(pair(operation, integer)))
const knownWords = many(oneOf<number | Operation>(integer, operation))

export function answer(question: string): number {
  const parsed = asked(calculation, question)
  if (parsed === undefined) {
    // A looser grammar tells a wrong order from a wrong word.
    const isJumbled = asked(knownWords, question) !== undefined
    throw new Error(isJumbled ? 'Syntax error' : 'Unknown operation')
  }
  const [first, steps] = parsed
  return steps.reduce((total, [apply, right]) => apply(total, right), first)
}
