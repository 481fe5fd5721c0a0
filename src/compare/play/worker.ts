import { serve } from '../../runner/process/channel'
import { loadModules } from '../modules'
import { perform } from './perform'
import { Stage } from './stage'
import type { PlayEvent, PlayRequest } from './trace'

// "Now" and chance are fixed, so that a comparison comes out the same on every run.
const NOW = Date.UTC(2021, 0, 15, 12)
Date.now = (): number => NOW
globalThis.Date = new Proxy(Date, {
  construct: (target, args, newTarget) =>
    Reflect.construct(target, args.length === 0 ? [NOW] : args, newTarget) as Date,
})
let seed = 1
Math.random = (): number => (seed = (seed * 48_271) % 0x7fff_ffff) / 0x7fff_ffff

// A promise that a scenario drops is not the end of the comparison.
process.on('unhandledRejection', () => {})

serve<PlayRequest, PlayEvent, void>(async (request, emit) => {
  const { solution, observe, scripts, scribble = false, timeZone = 'UTC' } = request
  process.env.TZ = timeZone
  emit('ready')
  let stage: Stage | undefined
  for (const script of scripts) {
    // Every script then starts from the same depth of stack.
    await Promise.resolve()
    seed = 1
    stage ??= new Stage(loadModules(solution), observe)
    const moments = await perform(stage, script, scribble)
    emit(moments)
    // What leaked may have been the module's own state.
    if (request.alone || moments.some(({ leak }) => leak)) stage = undefined
  }
})
