// Jest runs code in a sandbox with globals of its own. These make it behave as plain Node.js does.
import vm from 'node:vm'
import {
  MessageChannel,
  type MessagePort,
  moveMessagePortToContext,
  receiveMessageOnPort,
  type TransferListItem,
} from 'node:worker_threads'
import { isSharedProcess } from './shared-process'

type Globals = typeof globalThis

/** Node's own modules return values of these classes, made outside the sandbox. */
const SHARED_CLASSES = [
  'Array',
  'Date',
  'Error',
  'Function',
  'Map',
  'Object',
  'Promise',
  'RangeError',
  'RegExp',
  'Set',
  'SyntaxError',
  'TypeError',
] as const

/** Jest gives the sandbox Node's own version of these two. */
const REPLACED_CLASSES = ['ArrayBuffer', 'Uint8Array'] as const

function matchInstancesFromOutside(sandbox: Globals): void {
  const isInstance = Function.prototype[Symbol.hasInstance]
  for (const name of SHARED_CLASSES) {
    const [inner, outer] = [sandbox[name], globalThis[name]]
    Object.defineProperty(inner, Symbol.hasInstance, {
      configurable: true,
      value(this: unknown, value: unknown): boolean {
        // A subclass inherits this method, and must not match what its parent does.
        return isInstance.call(this, value) || (this === inner && value instanceof outer)
      },
    })
  }
  for (const name of REPLACED_CLASSES) {
    const prototype: object = sandbox[name].prototype
    Object.setPrototypeOf(prototype, globalThis[name].prototype)
    Reflect.deleteProperty(prototype, 'constructor')
  }
}

/**
 * Jest's global object is a proxy, so that each use of `Math` or `Number` is many times slower than
 * in Node.js. This gives the next sandbox an ordinary one. Jest's `sandboxInjectedGlobals` would not
 * do: with it, a solution that declares its own `class Set` is a syntax error.
 */
export function useOrdinaryGlobalObject(): void {
  const { createContext } = vm
  vm.createContext = (): vm.Context => {
    vm.createContext = createContext
    const context = createContext(vm.constants.DONT_CONTEXTIFY, {
      // Node's flag leaves sandboxes out.
      codeGeneration: { strings: !isSharedProcess() },
    })
    matchInstancesFromOutside(context as Globals)
    return context
  }
}

/** Makes `structuredClone` build its copy from the sandbox's classes. Returns the way to clean up. */
export function cloneInside(context: vm.Context): () => void {
  let ports: { sender: MessagePort; receiver: MessagePort } | undefined
  function structuredClone(value: unknown, options?: { transfer?: TransferListItem[] }): unknown {
    if (ports === undefined) {
      const { port1, port2 } = new MessageChannel()
      ports = { sender: port1, receiver: moveMessagePortToContext(port2, context) }
    }
    ports.sender.postMessage(value, options?.transfer)
    try {
      return receiveMessageOnPort(ports.receiver)?.message
    } catch {
      // Node's own classes, such as Blob, cannot be built in a sandbox.
      return globalThis.structuredClone(value)
    }
  }
  Object.assign(context, { structuredClone })
  return () => ports?.sender.close()
}
