const COLLECTIONS = ['Map<K, V>', 'WeakMap<K, V>', 'Set<T>', 'WeakSet<T>', 'Promise<T>']
const OPAQUE = ['Date', 'RegExp', 'Error', 'DataView', 'ArrayBuffer']
const TYPED_ARRAYS = 'Int8 Uint8 Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64'

/**
 * Just enough of the standard library to tell what a field holds. With the real one, a checker
 * takes many times as long to start, and a class of a thousand solutions needs a thousand.
 */
export const SMALL_LIBRARY = `
  interface Object {} interface Function {} interface CallableFunction {} interface NewableFunction {}
  interface String {} interface Number {} interface Boolean {} interface IArguments {}
  interface ReadonlyArray<T> {
    readonly [index: number]: T
    readonly length: number
    map<U>(change: (item: T, index: number) => U): U[]
    filter(keep: (item: T, index: number) => unknown): T[]
    forEach(visit: (item: T, index: number) => unknown): void
    fill<U>(item: U): U[]
    slice(start?: number, end?: number): T[]
  }
  interface Array<T> extends ReadonlyArray<T> { [index: number]: T }
  declare const Array: { new <T>(size?: number): T[]; <T>(size?: number): T[]; from(...from: any[]): any[] }
  interface ReadonlyMap<K, V> {} interface ReadonlySet<T> {}
  ${[...COLLECTIONS, ...OPAQUE, ...TYPED_ARRAYS.split(' ').map((name) => `${name}Array`)]
    .map((name) => `declare class ${name} { constructor(...from: any[]) }`)
    .join('\n')}
  type Record<K extends keyof any, V> = { [Key in K]: V }
  type Readonly<T> = T
  type Partial<T> = T
  declare const Math: Record<'floor' | 'ceil' | 'trunc' | 'round' | 'abs' | 'min' | 'max', (...of: any[]) => number>
  declare function Number(from: any): number
  declare function String(from: any): string
  declare function BigInt(from: any): bigint
`
