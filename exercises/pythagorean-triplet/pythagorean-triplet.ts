interface Options {
  sum: number
  minFactor?: number
  maxFactor?: number
}

interface Triplet {
  toArray(): [a: number, b: number, c: number]
}

export function triplets(options: Options): Triplet[] {
  throw new Error('Write triplets')
}
