import { createRequire } from 'node:module'
import { preload } from '../../bin/code-cache'
import { serve } from '../runner/process/channel'
import type { AdviceRequest } from './lint'
import type { Advice } from './advice'

const saveCodeCache = preload(require.resolve('typescript'), 'adviser')

// Unless it is marked as an ES module, each of the many files that import TypeScript copies its
// two thousand exports.
const typescript: unknown = createRequire(__filename)('typescript')
Object.defineProperties(typescript, { __esModule: { value: true }, default: { value: typescript } })

serve<AdviceRequest, 'started', Advice[]>(async (request, emit) => {
  const { lint } = await import('./lint')
  emit('started')
  return lint(request)
}, saveCodeCache)
