// Known flaw: it reads the text again for each level, so deep nesting is slow.

const PAIRS = ['()', '[]', '{}']
const BRACKETS = PAIRS.join('')

function onlyBrackets(text: string): string {
  return [...text].filter((char) => BRACKETS.includes(char)).join('')
}

export function isPaired(text: string): boolean {
  let rest = onlyBrackets(text)
  let before: string

  // Deleting an empty pair can empty the pair around it, so go round again.
  do {
    before = rest
    for (const pair of PAIRS) rest = rest.replaceAll(pair, '')
  } while (rest !== before)

  return rest === ''
}
