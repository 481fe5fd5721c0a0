// Boils a comparison down for people. The terminal view and the page both start from here.
import type { TestResult } from '../runner/verdict'
import type { Comparison, TestRow } from './comparison'
import type { Finding } from './finding'

/** A, B, … Z, AA, AB: a short key for each candidate, for the heads of columns. */
export function letterAt(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26))
  return index < 26 ? letter : letterAt(Math.floor(index / 26) - 1) + letter
}

export function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item])
  return groups
}

export interface TestGroup {
  readonly title: string
  readonly rows: readonly TestRow[]
  /** For each candidate: how many of the rows it passes, or undefined if it ran none. */
  readonly passed: readonly (number | undefined)[]
}

/** The tests by their outermost describe. Rows lose that title from their names. */
export function testGroups({ tests, candidates }: Comparison): TestGroup[] {
  const titleOf = ({ name }: TestRow): string =>
    name.includes(' > ') ? name.slice(0, name.indexOf(' > ')) : 'tests'
  return Array.from(groupBy(tests, titleOf), ([title, rows]) => {
    const tally = (index: number, status: TestResult['status']): number =>
      rows.filter(({ statuses }) => statuses[index] === status).length
    return {
      title,
      rows: rows.map((row) => ({ ...row, name: row.name.replace(`${title} > `, '') })),
      passed: candidates.map((_, index) =>
        tally(index, 'not-run') === rows.length ? undefined : tally(index, 'pass'),
      ),
    }
  })
}

export interface SharedFinding extends Finding {
  readonly names: readonly string[]
}

/** A finding that is the same for several candidates is told once. */
export function sharedFindings({ candidates }: Comparison): SharedFinding[] {
  const all = candidates.flatMap(({ name, findings }) =>
    findings.map((finding) => ({ name, finding })),
  )
  return [...groupBy(all, ({ finding }) => JSON.stringify(finding)).values()].flatMap((group) =>
    group[0] ? [{ ...group[0].finding, names: group.map(({ name }) => name) }] : [],
  )
}

export interface DifferenceGroup {
  readonly input: string
  readonly answers: readonly { readonly result: string; readonly names: readonly string[] }[]
}

/** Differences by input. Two wrong solutions differ endlessly, so those with a right one come first. */
export function groupDifferences({ differences, candidates }: Comparison): DifferenceGroup[] {
  const passes = (name: string): boolean =>
    candidates.some((each) => each.name === name && each.status === 'pass')
  const telling = differences.filter(({ a, b }) => passes(a) || passes(b))
  return Array.from(
    groupBy(telling.length > 0 ? telling : differences, ({ input }) => input),
    ([input, pairs]) => {
      const results = new Map(
        pairs.flatMap(
          ({ a, b, aResult, bResult }) =>
            [
              [a, aResult],
              [b, bResult],
            ] as const,
        ),
      )
      const byResult = groupBy(
        candidates.filter(({ name }) => results.has(name)),
        ({ name }) => results.get(name) ?? '',
      )
      return {
        input,
        answers: Array.from(byResult, ([result, group]) => ({
          result,
          names: group.map(({ name }) => name),
        })),
      }
    },
  )
}
