import { runsConfined, type Target } from '../evaluate/target'
import { compile, type Transpiler } from './load-probe'
import type { CompiledCode } from './modules'

export async function compileTarget(target: Target, checker: Transpiler): Promise<CompiledCode> {
  return {
    name: target.name,
    confined: runsConfined(target),
    compiled: await compile(target.code, checker),
  }
}

export const sourceOf = ({ compiled }: CompiledCode): string =>
  Object.values(compiled.files).join('\n')
