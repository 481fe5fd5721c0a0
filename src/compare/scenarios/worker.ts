import { serve } from '../../runner/process/channel'
import { loadModules } from '../modules'
import { LoadedSolution } from './loaded-solution'
import { runScript } from './run-script'
import type { CallResult, ScenarioEvent, ScenarioRequest } from './trace'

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

serve<ScenarioRequest, ScenarioEvent, void>(async (request, emit) => {
  const { solution, observe, scripts, mutatesResults = false, timeZone = 'UTC' } = request
  process.env.TZ = timeZone
  emit('ready')
  let loaded: LoadedSolution | undefined
  for (const script of scripts) {
    // Every script then starts from the same depth of stack.
    await Promise.resolve()
    seed = 1
    let calls: CallResult[]
    try {
      loaded ??= new LoadedSolution(loadModules(solution), observe)
      calls = await runScript(loaded, script, mutatesResults)
    } catch {
      // The solution threw as it loaded, or while its result was read. It gives no answer.
      return
    }
    emit(calls)
    // What leaked may have been the module's own state.
    if (request.alone || calls.some(({ leak }) => leak)) loaded = undefined
  }
})
