import { createRequire } from 'node:module'
import { preload } from '../../bin/code-cache'
import { serve } from '../runner/process/channel'
import type { AdviserRequest } from './adviser'

const saveCodeCache = preload(require.resolve('typescript'), 'adviser')

// Unless it is marked as an ES module, each of the many files that import TypeScript copies its
// two thousand exports.
const typescript: unknown = createRequire(__filename)('typescript')
Object.defineProperties(typescript, { __esModule: { value: true }, default: { value: typescript } })

serve<AdviserRequest, 'started', unknown>(async (request, emit) => {
  const [{ lint }, { findFacts }] = await Promise.all([import('./lint'), import('./find-facts')])
  emit('started')
  return request.kind === 'lint'
    ? lint(request.code, request.settings)
    : findFacts(request.code, request.facts)
}, saveCodeCache)
