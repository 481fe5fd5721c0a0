// Mutants come from Stryker's instrumenter. Each is a copy of a file with one small change.
import type { Instrumenter } from '@stryker-mutator/instrumenter'
import { cut } from '../../base/words'

export interface Mutant {
  readonly line: number
  /** `<the line> → <the line as changed>`. It has no position, so it survives edits elsewhere. */
  readonly change: string
  /** The whole file. */
  readonly text: string
}

type Logger = ConstructorParameters<typeof Instrumenter>[0]

const MAX_SHOWN = 100
const SILENT = new Proxy({} as Logger, { get: () => (): boolean => false })

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim()

export async function mutantsOf(text: string): Promise<Mutant[]> {
  const { Instrumenter } = await import('@stryker-mutator/instrumenter')
  const { mutants } = await new Instrumenter(SILENT).instrument(
    [{ name: 'reference.ts', content: text, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  )
  const lines = text.split('\n')
  return mutants.map(({ location: { start, end }, replacement, mutatorName }) => {
    // `&&`, `||` and `??` differ in precedence, so the new operator could take other operands.
    const code = mutatorName === 'LogicalOperator' ? `(${replacement})` : replacement
    const before = lines.slice(start.line, end.line + 1).join('\n')
    const after = `${lines[start.line]?.slice(0, start.column)}${code}${lines[end.line]?.slice(end.column)}`
    return {
      line: start.line + 1,
      change: `${cut(oneLine(before), MAX_SHOWN)} → ${oneLine(after)}`,
      text: lines.toSpliced(start.line, end.line - start.line + 1, after).join('\n'),
    }
  })
}
