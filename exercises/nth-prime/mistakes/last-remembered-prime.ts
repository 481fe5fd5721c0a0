// The list outlives the call, so its last prime may be past the one asked for.

// Diagnosis: It looks as if a call returns a prime that an earlier call
// reached, and not the one in place `n`. Check the variables that keep their
// values between calls.
const primes = [2]

function isPrime(candidate: number): boolean {
  for (const prime of primes) {
    if (prime * prime > candidate) break
    if (candidate % prime === 0) return false
  }
  return true
}

export function nth(n: number): number {
  if (n < 1) throw new Error('Prime is not possible')

  let candidate = primes[primes.length - 1]
  while (primes.length < n) {
    candidate++
    if (isPrime(candidate)) primes.push(candidate)
  }
  return candidate
}
