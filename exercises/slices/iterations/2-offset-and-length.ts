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
  private readonly samples: Int16Array
  private readonly offset: number

  constructor(samples: Int16Array, start: number, end: number) {
    checkRange(start, end, samples.length)
    this.samples = samples
    this.offset = start
    this.length = end - start
  }

  get(index: number): number | undefined {
    return this.has(index) ? this.samples[this.offset + index] : undefined
  }

  read(index: number): number {
    return this.samples[this.positionOf(index)]
  }

  write(index: number, sample: number): void {
    this.samples[this.positionOf(index)] = sample
  }

  view(start: number, end: number): Clip {
    // The constructor knows only the array, which may go on past this clip.
    checkRange(start, end, this.length)
    return new Clip(this.samples, this.offset + start, this.offset + end)
  }

  copy(): Int16Array {
    return this.samples.slice(this.offset, this.offset + this.length)
  }

  private has(index: number): boolean {
    return index >= 0 && index < this.length
  }

  private positionOf(index: number): number {
    if (!this.has(index)) {
      throw new RangeError(`No sample ${index} in a clip of ${this.length}`)
    }
    return this.offset + index
  }
}
