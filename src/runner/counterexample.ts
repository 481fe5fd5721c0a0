export const COUNTEREXAMPLE = 'Smallest input that fails: '

/** Cuts `[1,"a,b",[2,3]]` at its outermost commas. */
function itemsOf(list: string): string[] {
  const items = ['']
  let depth = 0
  for (const [token] of list.slice(1, -1).matchAll(/"(?:\\.|[^"\\])*"|[^]/g)) {
    if ('([{'.includes(token)) depth++
    if (')]}'.includes(token)) depth--
    if (token === ',' && depth === 0) items.push('')
    else items[items.length - 1] += token === ',' || token === ':' ? `${token} ` : token
  }
  return items
}

/** fast-check's list of arguments, under the names that the property gives them. */
export function describeCounterexample(list: string, parameters: readonly string[]): string {
  const items = itemsOf(list)
  const named =
    items.length === parameters.length
      ? items.map((item, index) => `${parameters[index]} = ${item}`)
      : items
  return COUNTEREXAMPLE + named.join(', ')
}
