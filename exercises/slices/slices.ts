// 1. Levels. This type allows any length, so make it tighter.
export type Levels = number[]

export function evenLevels(level: number): Levels {
  throw new Error('Write evenLevels')
}

// 2. steady
export function steady(length: number, sample: number): Int16Array {
  throw new Error('Write steady')
}

// 3. sizeInBytes
export function sizeInBytes(
  samples: Uint8Array | Int16Array | Float64Array,
): number {
  throw new Error('Write sizeInBytes')
}

// 4. Clip
export class Clip {
  // Set this in the constructor, and add any fields that you need.
  length: number

  constructor(samples: Int16Array, start: number, end: number) {
    throw new Error('Write the constructor')
  }

  get(index: number): number | undefined {
    throw new Error('Write get')
  }

  read(index: number): number {
    throw new Error('Write read')
  }

  write(index: number, sample: number): void {
    throw new Error('Write the write method')
  }

  view(start: number, end: number): Clip {
    throw new Error('Write view')
  }

  copy(): Int16Array {
    throw new Error('Write copy')
  }
}
