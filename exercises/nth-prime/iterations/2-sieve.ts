const FIFTH_PRIME = 11

/** A number that the nth prime does not exceed. */
function upperBound(n: number): number {
  // The formula is a theorem, but only from the sixth prime on.
  if (n <= 5) return FIFTH_PRIME
  return Math.ceil(n * (Math.log(n) + Math.log(Math.log(n))))
}

function primesUpTo(limit: number): number[] {
  // One byte for each number, and all of them start at 0.
  const crossedOut = new Uint8Array(limit + 1)
  const primes: number[] = []
  for (let candidate = 2; candidate <= limit; candidate++) {
    if (crossedOut[candidate] === 1) continue
    primes.push(candidate)
    // Smaller primes have crossed out the multiples below the square.
    const square = candidate * candidate
    for (let multiple = square; multiple <= limit; multiple += candidate) {
      crossedOut[multiple] = 1
    }
  }
  return primes
}

export function nth(n: number): number {
  if (n < 1) throw new Error('Prime is not possible')
  return primesUpTo(upperBound(n))[n - 1]
}
