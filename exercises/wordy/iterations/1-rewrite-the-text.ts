// Known flaw: it gets slow on long questions, because each step copies the rest
// of the text.

const QUESTION = /^What is( .*)?\?$/
const OPERATION = 'plus|minus|multiplied by|divided by'
/** A total is written back into the text, so it may be `3.5` or `1e+21`. */
const TOTAL = String.raw`-?(?:\d+(?:\.\d+)?(?:e[+-]\d+)?|Infinity)|NaN`

const KNOWN_WORDS = new RegExp(String.raw` (?:${OPERATION}|-?\d+)(?= |$)`, 'g')
const FIRST_STEP = new RegExp(String.raw`^ (${TOTAL}) (${OPERATION}) (-?\d+)`)
const ONLY_A_TOTAL = new RegExp(`^ (?:${TOTAL})$`)

function calculate(left: number, operation: string, right: number): number {
  if (operation === 'plus') return left + right
  if (operation === 'minus') return left - right
  if (operation === 'multiplied by') return left * right
  return left / right
}

export function answer(question: string): number {
  const match = QUESTION.exec(question)
  if (match === null) throw new Error('Unknown operation')
  let text = match[1] ?? ''
  if (text.replace(KNOWN_WORDS, '') !== '') throw new Error('Unknown operation')

  // ' 9 minus 2 plus 6' becomes ' 7 plus 6', and then ' 13'.
  for (let step = FIRST_STEP.exec(text); step; step = FIRST_STEP.exec(text)) {
    const [done, left, operation, right] = step
    const total = calculate(Number(left), operation, Number(right))
    text = ` ${total}${text.slice(done.length)}`
  }

  if (!ONLY_A_TOTAL.test(text)) throw new Error('Syntax error')
  return Number(text)
}
