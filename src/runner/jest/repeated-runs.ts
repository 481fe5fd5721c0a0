// Jest expects to run a file once in a process. These keep the hundredth run quick and small.
import { AsyncLocalStorage } from 'node:async_hooks'
import vm from 'node:vm'
import { isInside } from '../../base/files'
import { jobRoot } from './job-folder'
import { libraryScript } from './library-scripts'

/**
 * Jest compiles `expect`, fast-check and its own framework anew for every sandbox. A script can
 * run in any number of sandboxes and keeps its bytecode, so libraries become scripts here. Each
 * run still evaluates them afresh, and shares no object with the run before it.
 * `onJobFile` gets the code of any other file, and returns the code to run.
 */
export function compileLibrariesOnce(onJobFile: (code: string, file: string) => string): void {
  const { compileFunction } = vm
  const scripts = new Map<string, { code: string; script: vm.Script }>()
  vm.compileFunction = (code, parameters = [], options = {}) => {
    const { filename, parsingContext } = options
    if (!filename || !parsingContext) return compileFunction(code, parameters, options)
    if (isInside(jobRoot, filename))
      return compileFunction(onJobFile(code, filename), parameters, options)
    // A package that is installed in the user's folder may be updated between runs.
    const known = scripts.get(filename)
    const script =
      known?.code === code
        ? known.script
        : libraryScript(`(function (${parameters.join(', ')}) {${code}\n})`, filename)
    scripts.set(filename, { code, script })
    return script.runInContext(parsingContext) as ReturnType<typeof compileFunction>
  }
}

/**
 * Every run leaves an `AsyncLocalStorage` switched on, which holds on to its sandbox and slows
 * each later promise. Returns the function that switches them off.
 */
export function trackAsyncStorage(): () => void {
  const inUse = new Set<AsyncLocalStorage<unknown>>()
  // eslint-disable-next-line @typescript-eslint/unbound-method -- the proxy passes `this` on
  AsyncLocalStorage.prototype.run = new Proxy(AsyncLocalStorage.prototype.run, {
    apply: (run, storage: AsyncLocalStorage<unknown>, args): unknown => {
      inUse.add(storage)
      return Reflect.apply(run, storage, args)
    },
  })
  return () => {
    for (const storage of inUse) storage.disable()
    inUse.clear()
  }
}

/**
 * Jest maps every frame of every stack trace back to its source, which takes most of the time in a
 * spec that expects hundreds of errors. This maps each frame once. Call it anew for each sandbox.
 */
export function mapEachFrameOnce(): void {
  const format = Error.prepareStackTrace?.bind(Error)
  if (format === undefined) return
  const known = new Map<string, string>()
  Error.prepareStackTrace = (error, frames): string => {
    const heading = String(format(error, []))
    const mapped = frames.map((frame) => {
      // eslint-disable-next-line @typescript-eslint/no-base-to-string -- V8 gives the frame's text
      const key = String(frame)
      const text = known.get(key) ?? String(format(error, [frame])).slice(heading.length)
      known.set(key, text)
      return text
    })
    return heading + mapped.join('')
  }
}
