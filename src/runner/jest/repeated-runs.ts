// Jest expects to run a file once in a process. These keep the hundredth run quick and small.
import { AsyncLocalStorage } from 'node:async_hooks'
import vm from 'node:vm'
import { isInside } from '../../base/files'
import { jobRoot } from './job-folder'
import { libraryScript } from './library-scripts'

type CompiledFunction = ReturnType<typeof vm.compileFunction>

/**
 * Jest compiles `expect`, fast-check, its own framework and the spec anew for every sandbox. A script
 * can run in any number of sandboxes and keeps its bytecode, so each file becomes a script here. Each
 * run still evaluates it afresh, and shares no object with the run before it.
 * `onJobFile` gets the code of each of the job's own files, and returns the code to run.
 */
export function compileFilesOnce(onJobFile: (code: string, file: string) => string): void {
  const { compileFunction } = vm
  const scripts = new Map<string, { code: string; script: vm.Script }>()
  vm.compileFunction = (given, parameters = [], options = {}) => {
    const { filename, parsingContext } = options
    if (!filename || !parsingContext) return compileFunction(given, parameters, options)
    const isJobFile = isInside(jobRoot, filename)
    const code = isJobFile ? onJobFile(given, filename) : given
    // A package that is installed in the user's folder may be updated between runs too.
    const known = scripts.get(filename)
    if (known?.code === code) return known.script.runInContext(parsingContext) as CompiledFunction
    const start = `(function (${parameters.join(', ')}) {`
    const source = `${start}${code}\n})`
    const script = isJobFile
      ? new vm.Script(source, { filename, columnOffset: -start.length })
      : libraryScript(source, filename)
    scripts.set(filename, { code, script })
    return script.runInContext(parsingContext) as CompiledFunction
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
