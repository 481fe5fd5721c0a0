/** Sieves from `start` up to just below `end`, given the earlier primes. */
function primesBetween(
  start: number,
  end: number,
  earlier: readonly number[],
): number[] {
  const crossedOut = new Uint8Array(end - start)
  for (const prime of earlier) {
    if (prime * prime >= end) break
    const first = Math.ceil(start / prime) * prime
    for (let multiple = first; multiple < end; multiple += prime) {
      crossedOut[multiple - start] = 1
    }
  }

  const found: number[] = []
  for (let candidate = start; candidate < end; candidate++) {
    if (crossedOut[candidate - start] === 0) found.push(candidate)
  }
  return found
}

/** Every prime, in order. The `never` says that they do not run out. */
function* primes(): Generator<number, never> {
  const earlier: number[] = []
  // A stretch ends at twice its start, so no number in it divides another.
  for (let start = 2; ; start *= 2) {
    for (const prime of primesBetween(start, 2 * start, earlier)) {
      earlier.push(prime)
      yield prime
    }
  }
}

export function nth(n: number): number {
  if (n < 1) throw new Error('Prime is not possible')

  const source = primes()
  for (let skipped = 1; skipped < n; skipped++) source.next()
  return source.next().value
}
