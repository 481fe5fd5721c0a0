// Known flaw: it gets slower as the number grows, because it starts with a
// string of that many letters.

type Rewrite = readonly [from: string, to: string]

/** Smallest first, since each makes the letters that the next one bundles. */
const BUNDLES: readonly Rewrite[] = [
  ['IIIII', 'V'],
  ['VV', 'X'],
  ['XXXXX', 'L'],
  ['LL', 'C'],
  ['CCCCC', 'D'],
  ['DD', 'M'],
]

/** Each nine comes before its four, or VIIII would turn into VIV. */
const SHORTENINGS: readonly Rewrite[] = [
  ['VIIII', 'IX'],
  ['IIII', 'IV'],
  ['LXXXX', 'XC'],
  ['XXXX', 'XL'],
  ['DCCCC', 'CM'],
  ['CCCC', 'CD'],
]

function rewrite(text: string, rules: readonly Rewrite[]): string {
  return rules.reduce((result, [from, to]) => result.replaceAll(from, to), text)
}

export function toRoman(value: number): string {
  const tally = 'I'.repeat(value)
  return rewrite(rewrite(tally, BUNDLES), SHORTENINGS)
}
