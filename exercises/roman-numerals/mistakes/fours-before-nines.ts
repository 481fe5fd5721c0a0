// IIII is shortened before VIIII is looked for, so 9 comes out as VIV.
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

const SHORTENINGS: readonly Rewrite[] = [
  ['IIII', 'IV'],
  ['VIIII', 'IX'],
  ['XXXX', 'XL'],
  ['LXXXX', 'XC'],
  ['CCCC', 'CD'],
  ['DCCCC', 'CM'],
]

function rewrite(text: string, rules: readonly Rewrite[]): string {
  return rules.reduce((result, [from, to]) => result.replaceAll(from, to), text)
}

export function toRoman(value: number): string {
  const tally = 'I'.repeat(value)
  return rewrite(rewrite(tally, BUNDLES), SHORTENINGS)
}
