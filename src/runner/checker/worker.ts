import { preload } from '../../../bin/code-cache'
import { serve } from '../process/channel'
import type { CheckerRequest } from './report'

const saveCodeCache = preload(require.resolve('typescript'), 'checker')
const modules = Promise.all([import('./check'), import('./transpile')])
let hasChecked = false
let prepareNext: (() => void) | undefined

serve<CheckerRequest, 'started', unknown>(
  async (request, emit) => {
    const [{ check, loadNodeTypes, outline }, { transpile }] = await modules
    emit('started')
    if (request.kind === 'transpile') return transpile(request.files)
    if (request.kind === 'snippet') return (await import('./snippet')).prepareSnippet(request)
    if (request.kind === 'outline') return outline(request.job)
    hasChecked = true
    if (request.job.preparesNext) prepareNext = loadNodeTypes
    return check(request.job)
  },
  () => {
    if (hasChecked) saveCodeCache()
    prepareNext?.()
  },
)
