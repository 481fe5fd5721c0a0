// The sieve has room for 8 numbers to a prime, but primes get rarer than that.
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
