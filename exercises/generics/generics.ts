// Each `unknown` here loses a type. Replace it with one that does not.

export function lastOr(items: readonly unknown[], fallback: unknown): unknown {
  throw new Error('Write lastOr')
}

export function groupBy(
  items: readonly unknown[],
  keyOf: (item: unknown) => unknown,
): Map<unknown, unknown[]> {
  throw new Error('Write groupBy')
}

export function largest(files: readonly unknown[]): unknown {
  throw new Error('Write largest')
}

export class Cache<K, V> {
  constructor(capacity: number) {
    throw new Error('Write the constructor')
  }

  get size(): number {
    throw new Error('Write size')
  }

  get(key: unknown): unknown {
    throw new Error('Write get')
  }

  set(key: unknown, value: unknown): void {
    throw new Error('Write set')
  }
}
