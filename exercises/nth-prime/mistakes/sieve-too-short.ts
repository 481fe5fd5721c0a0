// The sieve has room for 8 numbers to a prime, but primes get rarer than that.

// Diagnosis: It looks as if `nth` returns `undefined` for a large `n`. Check
// whether your search stops at a limit: the prime in place 10,001 is 104,743.
export function nth(n: number): number {
  if (n < 1) throw new Error('Prime is not possible')

  const limit = 8 * n
  const crossedOut = new Uint8Array(limit + 1)
  const primes: number[] = []
  for (let candidate = 2; candidate <= limit; candidate++) {
    if (crossedOut[candidate] === 1) continue
    primes.push(candidate)
    for (let multiple = candidate; multiple <= limit; multiple += candidate) {
      crossedOut[multiple] = 1
    }
  }
  return primes[n - 1]
}
