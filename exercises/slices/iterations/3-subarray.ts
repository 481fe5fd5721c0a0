export type Levels = readonly [number, number, number, number]

export function evenLevels(level: number): Levels {
  return [level, level, level, level]
}

export function steady(length: number, sample: number): Int16Array {
  return new Int16Array(length).fill(sample)
}

export function sizeInBytes(
  samples: Uint8Array | Int16Array | Float64Array,
): number {
  return samples.byteLength
}

function checkRange(start: number, end: number, length: number): void {
  if (start < 0 || start > end || end > length) {
    throw new RangeError(`${start} to ${end} is not a range in 0 to ${length}`)
  }
}

export class Clip {
  readonly length: number
  /** Only the clip's own samples, so no slip here can reach a neighbour. */
  private readonly window: Int16Array

  constructor(samples: Int16Array, start: number, end: number) {
    // Left to itself, `subarray` would trim a bad range and say nothing.
    checkRange(start, end, samples.length)
    this.window = samples.subarray(start, end)
    this.length = this.window.length
  }

  get(index: number): number | undefined {
    return this.window[index]
  }

  read(index: number): number {
    this.checkIndex(index)
    return this.window[index]
  }

  write(index: number, sample: number): void {
    this.checkIndex(index)
    this.window[index] = sample
  }

  view(start: number, end: number): Clip {
    return new Clip(this.window, start, end)
  }

  copy(): Int16Array {
    return this.window.slice()
  }

  private checkIndex(index: number): void {
    if (this.get(index) === undefined) {
      throw new RangeError(`No sample ${index} in a clip of ${this.length}`)
    }
  }
}
