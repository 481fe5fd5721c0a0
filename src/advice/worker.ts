import { serve } from '../runner/process/channel'
import { preloadTypeScript } from '../runner/process/code-cache'
import type { AdviceRequest } from './lint'
import type { Remark } from './remark'

const saveCodeCache = preloadTypeScript('adviser')

serve<AdviceRequest, 'started', Remark[]>(async (request, emit) => {
  const { lint } = await import('./lint')
  emit('started')
  return lint(request)
}, saveCodeCache)
