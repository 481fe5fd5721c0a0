import { serve } from '../process/channel'
import { preloadTypeScript } from '../process/code-cache'
import type { CheckerRequest, CheckerResult } from './report'

const saveCodeCache = preloadTypeScript('checker')
const modules = Promise.all([import('./check'), import('./transpile')])
let hasChecked = false

serve<CheckerRequest, 'started', CheckerResult>(
  async (request, emit) => {
    const [{ check }, { transpile }] = await modules
    emit('started')
    if (request.kind === 'transpile') return transpile(request.files)
    hasChecked = true
    return check(request.job)
  },
  () => hasChecked && saveCodeCache(),
)
