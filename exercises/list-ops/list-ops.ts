export class List<T> {
  static create<T = never>(...items: T[]): List<T> {
    throw new Error('Write create')
  }

  forEach(visit: (item: T) => void): void {
    throw new Error('Write forEach')
  }

  length(): number {
    throw new Error('Write length')
  }

  append<U>(other: List<U>): List<T | U> {
    throw new Error('Write append')
  }

  concatenate<U>(lists: List<List<U>>): List<T | U> {
    throw new Error('Write concatenate')
  }

  filter<_Item = T>(keep: (item: T) => boolean): List<T> {
    throw new Error('Write filter')
  }

  map<U>(change: (item: T) => U): List<U> {
    throw new Error('Write map')
  }

  foldl<Sum, _Item = T>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum {
    throw new Error('Write foldl')
  }

  foldr<Sum, _Item = T>(step: (soFar: Sum, item: T) => Sum, start: Sum): Sum {
    throw new Error('Write foldr')
  }

  reverse(): List<T> {
    throw new Error('Write reverse')
  }
}
