// Known flaw: it lists the position of every sample, so a long clip is slow to
// make and takes a lot of memory.

export type Levels = [number, number, number, number]

export function evenLevels(level: number): Levels {
  return [level, level, level, level]
}

export function steady(length: number, sample: number): Int16Array {
  return new Int16Array(length).fill(sample)
}

export function sizeInBytes(
  samples: Uint8Array | Int16Array | Float64Array,
): number {
  return samples.length * samples.BYTES_PER_ELEMENT
}

function checkRange(start: number, end: number, length: number): void {
  if (start < 0 || start > end || end > length) {
    throw new RangeError(`${start} to ${end} is not a range in 0 to ${length}`)
  }
}

export class Clip {
  length: number
  private readonly samples: Int16Array
  /** Where each sample of the clip is in the array. */
  private readonly positions: number[] = []

  constructor(samples: Int16Array, start: number, end: number) {
    checkRange(start, end, samples.length)
    this.samples = samples
    // A counting loop: where to begin, when to go on, and `++` to add one.
    for (let position = start; position < end; position++) {
      this.positions.push(position)
    }
    this.length = this.positions.length
  }

  get(index: number): number | undefined {
    const position = this.positions[index]
    return position === undefined ? undefined : this.samples[position]
  }

  read(index: number): number {
    return this.samples[this.positionOf(index)]
  }

  write(index: number, sample: number): void {
    this.samples[this.positionOf(index)] = sample
  }

  view(start: number, end: number): Clip {
    checkRange(start, end, this.length)
    // An empty clip has no first position, and any place will do for it.
    const first = this.positions[0] ?? 0
    return new Clip(this.samples, first + start, first + end)
  }

  copy(): Int16Array {
    return Int16Array.from(this.positions, (position) => this.samples[position])
  }

  private positionOf(index: number): number {
    const position = this.positions[index]
    if (position === undefined) {
      throw new RangeError(`No sample ${index} in a clip of ${this.length}`)
    }
    return position
  }
}
